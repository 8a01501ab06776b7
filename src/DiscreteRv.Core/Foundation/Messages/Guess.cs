namespace DiscreteRv;

/// <summary>A reading of the input that was chosen for the user, where another would change the result.</summary>
/// <param name="Place">The file, and the line or column if there is one.</param>
/// <param name="Taken">What was assumed, as a clause.</param>
/// <param name="Otherwise">The other reading, with the setting that chooses it.</param>
internal sealed record Guess(string Place, string Taken, string Otherwise)
{
    public override string ToString() => Place.Length > 0 ? $"{Place}: {Taken}; {Otherwise}" : $"{Taken}; {Otherwise}";
}
