namespace DiscreteRv.Tests;

public class WideTableTests
{
    private const string Counts = "Male,a,60|Male,b,44|Female,a,40|Female,b,56";

    [Theory]
    [InlineData("age,Male,Female,Total,Percent\na,60,40,100,50\nb,44,56,100,50\n")]
    [InlineData("age,code,Male,Female,Total\na,11,60,40,100\nb,17,44,56,100\n")]
    [InlineData("age,Total,Male,Male %,Female,Female %\na,100,60,60,40,40\nb,100,44,44,56,56\n")]
    public void ATotalIsDroppedWhateverElseIsThere(string input) =>
        Cli.Run("count --wide", input).Gives(Counts).Notes("\"Total\" is the total", "--keep-totals");

    [Theory]
    [InlineData("k,m,f,Total,area\na,6,4,10,7\nb,1,2,3,9\n", "\"Total\" is the total")]
    [InlineData("k,m1,m2,f1,f2,Total 1,Total 2\na,6,1,4,2,10,3\nb,1,5,2,9,3,14\n", "are totals")]
    [InlineData("age,Male,Female,Total\na,60,40,107\nb,44,56,107\n", "was kept as a group")]
    [InlineData("age,Persons,Males,Females\na,100,60,40\nb,90,44,46\n", "is the sum of \"Males\", \"Females\"")]
    public void OtherTotalsGetANote(string input, string cause)
    {
        Cli.Run("count --wide", input).Notes(cause, "--keep-totals");
        Cli.Run("count --wide --keep-totals", input).Notes();
    }

    [Theory]
    [InlineData("A,B\n10.5,12.1\n11.2,15.3\n9.8,14.4\n")]
    [InlineData("control,drug\n10,12\n14,15\n9,19\n")]
    [InlineData("control,drug\n9.8,12.1\n10.5,15.3\n11.9,14.4\n")]
    [InlineData("subject,before,after\n1,120,115\n2,131,122\n3,118,119\n")]
    [InlineData("id,before,after\n1,120,115\n2,131,122\n3,118,119\n")]
    [InlineData(",x,z\n0,120,115\n1,131,122\n2,118,119\n")]
    [InlineData("name,before,after\nAnn,120.5,115\nBo,131,122\n")]
    public void ColumnsThatMayBeObservationsGetANote(string input) =>
        Cli.Run("count --wide", input).Notes("add --unweighted");

    [Theory]
    [InlineData("species,north,south\noak,12,3\nash,7,9\n")]
    [InlineData("age,2019,2020\n0,1.5,3.2\n1,2.5,5.1\n2,2.5,5.1\n")]
    [InlineData("face,red,blue\n1,10,12\n2,14,9\n3,8,11\n")]
    [InlineData("face,fair,loaded\n1,0.5,0.25\n2,0.5,0.75\n")]
    [InlineData("size,old,new\n0.5,10,12\n1,14,9\n2.5,8,11\n")]
    [InlineData("status,web,api\n200,900,700\n404,50,9\n301,8,11\n")]
    [InlineData("stars,app,site\n5,10,12\n4,14,9\n3,8,11\n")]
    [InlineData("q,Poor,Average,Good\na,10,12,31\nb,14,9,8\n")]
    [InlineData("k,men %,women %\na,40,55\nb,60,45\n")]
    [InlineData("dose,low 1%,high 5%,sham,other\na,4,5,1,7\nb,6,4,3,3\n")]
    [InlineData("k,Total 2019,Total 2020,Total 2021\na,40,55,61\nb,60,45,70\n")]
    [InlineData("k,x,y,z\na,1,2,3\nb,2,2,4\n")]
    [InlineData("k,x,y,z\na,100,200,400\nb,200,200,300\n")]
    public void AnOrdinaryTableGetsNone(string input) => Cli.Run("count --wide --strict", input).Notes();

    [Theory]
    [InlineData("A,B\n1.5,7\n2,7\n1.5,\n", "")]
    [InlineData("subject,A,B\n1,1.5,7\n2,2,7\n3,1.5\n", "")]
    [InlineData(",name,A,B\n0,Ann,1.5,7\n1,Bo,2,7\n2,Cy,1.5,\n", "")]
    [InlineData("A;B\n1.5;7\n2;NA\n1.5;7\n", "--missing skip")]
    [InlineData("A,1.5,2,1.5\nB,7,7\n", "--transpose")]
    [InlineData("""[{"A":1.5,"B":7},{"A":2,"B":7},{"A":1.5,"B":null}]""", "")]
    public void WithNoWeightsEachColumnListsObservations(string input, string options) =>
        Cli.Run("count --wide --unweighted " + options, input).Gives("A,1.5,2|A,2,1|B,7,2");

    [Theory]
    [InlineData("day,x,z\n1,5,7\n2,9,7\n3,5,7\n", "counts up by 1")]
    [InlineData("x,z\n5,7\n,7\n9,7\n5,\n", "1 cell that had no value")]
    [InlineData("x,z,total\n5,7,12\n9,7,16\n5,7,12\n", "is the total")]
    [InlineData("who,x,z\na,5,7\nb,9,7\nc,5,7\nTotal,19,21\n", "is the total")]
    public void WhatIsNoObservationIsLeftOutWithANote(string input, string cause) =>
        Cli.Run("count --wide --unweighted", input).Gives("x,5,2|x,9,1|z,7,3").Notes(cause);

    [Fact]
    public void AnEmptyFirstCellMarksNoTotal() =>
        Cli.Run("count --wide --unweighted", "A,B\n5,3\n6,4\n,7\n").Gives("A,5,1|A,6,1|B,3,1|B,4,1|B,7,1").Notes();

    [Fact]
    public void ObservationsMayHaveOtherGroupsAndMoreFiles()
    {
        using var folder = new ScratchFolder();
        string[] paths = [folder.Write("a.csv", "g,x,z\np,5,7\nq,6,8\n"), folder.Write("b.csv", "w,x,g\n1,5,p\n")];
        Cli.Run("count --wide --unweighted --by g", "", paths).Gives("p,x,5,2|p,z,7,1|q,x,6,1|q,z,8,1|p,w,1,1").Notes();
    }

    [Theory]
    [InlineData("describe")]
    [InlineData("sample -n 5 --seed 1")]
    [InlineData("sample -n 2 --no-replace --seed 1")]
    [InlineData("resample --statistic mean --between group --seed 1")]
    [InlineData("test --between group --test exact")]
    [InlineData("fit --seed 1")]
    public void EveryCommandReadsThemAsItDoesTheLongTable(string command)
    {
        int[] first = [3, 4, 4, 2, 7, 5, 3, 4, 1, 6], second = [5, 8, 4, 6, 7, 5, 9, 4, 6, 6];
        string wide = "A,B\n" + string.Concat(first.Zip(second, (a, b) => $"{a},{b}\n"));
        string tall = "group,x\n" + string.Concat(first.Zip(second, (a, b) => $"A,{a}\nB,{b}\n"));
        string by = command.Contains("--between", StringComparison.Ordinal) ? "" : " --by group";
        Assert.Equal(Cli.Run($"{command}{by} --unweighted", tall).Ok(), Cli.Run($"{command} --wide --unweighted", wide).Ok());
    }

    [Fact]
    public void ObservationsHaveNoSharedValue() =>
        Cli.Run("count --wide --unweighted --value A", "A,B\n1,2\n").AssertRefused("--value", "--unweighted");

    [Theory]
    [InlineData("--unweighted", "yes,no\n10,5\n7,8\n3,5\n", "yes no", null)]
    [InlineData("--unweighted", "case,control\n12,5\n7,8\n9,5\n", "case control", null)]
    [InlineData("--unweighted", "sample,control,blank\n12,5,1\n11,8,2\n12,5,1\n", "sample control blank", null)]
    [InlineData("--unweighted", "gzip,zip,xz\n1.5,2.5,3.1\n1.2,2.2,3.9\n", "gzip zip xz", null)]
    [InlineData("--unweighted", "subject,before,after\n4,120,115\n9,131,122\n9,118,90\n", "before after", null)]
    [InlineData("--unweighted", "run,bike,swim\n40,120,15\n32,131,22\n38,118,19\n", "bike swim", "\"run\" is named like")]
    [InlineData("--unweighted --keep-totals", "run,bike,swim\n40,120,15\n32,131,22\n38,118,19\n", "run bike swim", null)]
    [InlineData("", "language,blank,comment,code\nC,5,9,70\nGo,3,4,41\n", "blank comment", "\"code\" is named like")]
    [InlineData("--keep-totals", "language,blank,comment,code\nC,5,9,70\nGo,3,4,41\n", "blank comment code", null)]
    [InlineData("--unweighted", "a,b\n1,2\n2,7\n3,5\n1,NA\n", "a b", "left out 1 cell")]
    public void NoColumnThatMayBeAGroupIsLeftOutInSilence(string options, string input, string groups, string? note)
    {
        Cli run = Cli.Run($"count --wide {options}".Trim(), input);
        Assert.Equal(groups.Split(' '), run.Lines[1..].Select(line => line.Split(',')[0]).Distinct());
        Assert.DoesNotContain("NA", run.Output);
        Assert.True(note is null ? run.Errors.Length == 0 : run.Errors.Contains(note, StringComparison.Ordinal), run.Errors);
    }
}
