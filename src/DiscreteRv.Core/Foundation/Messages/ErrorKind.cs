namespace DiscreteRv;

/// <summary>Why a request was refused. In PowerShell, the name is the id of the error record.</summary>
public enum ErrorKind
{
    /// <summary>An option or a parameter is missing, out of range, or in conflict with another.</summary>
    InvalidOption,

    /// <summary>A weight is negative, infinite, missing or not a number.</summary>
    InvalidWeight,

    /// <summary>The input is malformed, or does not suit the job.</summary>
    InvalidInput,

    /// <summary>The input can be read in more than one way, and an option must settle it.</summary>
    AmbiguousInput,

    /// <summary>A file, sheet, column or value does not exist.</summary>
    NotFound,

    /// <summary>Nothing, or too little, has a positive weight.</summary>
    NothingToDraw,

    /// <summary>A documented limit was passed, such as a value above 2^63-1.</summary>
    LimitExceeded,

    /// <summary>A file could not be read or written.</summary>
    FileError,
}
