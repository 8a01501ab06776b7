namespace DiscreteRv.Tests;

/// <summary>A column with a usual name for weights may hold what was measured.</summary>
public class MeasuredWeightTests
{
    private const string Plants = "1,4.17,ctrl\n2,5.58,ctrl\n3,4.81,trt1\n4,4.17,trt1\n";

    [Theory]
    [InlineData("rownames,weight,group\n")]
    [InlineData(",weight,group\n")]
    [InlineData("Unnamed: 0,count,group\n")]
    public void RowNumbersThatRunThroughTheGroupsAreNoValues(string header)
    {
        Cli.Run("count --by group", header + Plants)
            .Gives("ctrl,4.17,1|ctrl,5.58,1|trt1,4.17,1|trt1,4.81,1")
            .Notes("row numbers", "--weight 2");
        Assert.Contains("4.875", Cli.Run("describe --by group", header + Plants).Ok());
        Cli.Run("count --by group --unweighted", header + Plants).Notes();
        Cli.Run("count --by group --weight 2", header + Plants).Gives("ctrl,1,4.17|ctrl,2,5.58|trt1,3,4.81|trt1,4,4.17").Notes();
    }

    [Theory]
    [InlineData("sample --by group", "rownames,weight,group\n" + Plants)]
    [InlineData("describe", "rownames,count\n1,4\n2,5\n3,4\n")]
    [InlineData("describe", ",weight\n0,4.17\n1,5.58\n2,4.81\n")]
    public void RowNumbersThatStayTheValuesGetANote(string command, string input) =>
        Cli.Run(command, input).Notes("the values are the row numbers", "--unweighted");

    [Theory]
    [InlineData("describe --value height", "height,weight\n58,115\n65,135\n72,164\n")]
    [InlineData("describe", "height,weight\n58,115\n59,117\n60,120\n")]
    [InlineData("resample --value height --statistic mean", "height,weight\n58,115\n65,135\n72,164\n")]
    [InlineData("describe --value height --by sex", "sex,height,weight\nf,58,115\nf,65,135\nm,72,164\n")]
    [InlineData("describe --value mpg", "mpg,weight\n18,3504\n15,3693\n24,2372\n")]
    [InlineData("sample --value name", "name,age,weight\nAnn,30,61\nBob,41,80\n")]
    [InlineData("describe", "id,weight\n1,61\n2,80\n3,75\n")]
    [InlineData("describe --by group", "id,weight,group\n" + Plants)]
    public void ABodyWeightGetsANote(string command, string input)
    {
        Cli.Run(command, input).Notes("column \"weight\"", "--unweighted");
        Cli.Run(command + " --weight weight", input).Notes();
    }

    [Theory]
    [InlineData("sample", "item,weight\nsword,5\nshield,3\n")]
    [InlineData("sample --value item", "item,weight,price\nsword,5,100\nshield,3,70\n")]
    [InlineData("sample", "id,weight\n1,5\n2,3\n3,1\n")]
    [InlineData("sample", "port,weight\n443,5\n80,3\n8080,1\n")]
    [InlineData("describe --value value", "value,weight\n10,5\n25,3\n70,1\n")]
    [InlineData("describe --value face", "face,weight\n1,5\n2,3\n3,1\n")]
    [InlineData("describe --value face --by die", "die,face,weight\na,1,5\na,2,3\nb,1,1\nb,2,7\n")]
    [InlineData("describe", "size,weight\n10,5\n25,3\n70,1\n")]
    [InlineData("describe --value age", "age,weight\n20,0.5\n30,0.3\n40,0.2\n")]
    [InlineData("describe --value age --bins", "age,weight\n0-9,5\n10-19,3\n")]
    [InlineData("describe --value height", "height,count\n58,115\n65,135\n")]
    [InlineData("describe", ",count\n0,5\n1,7\n2,3\n")]
    [InlineData("describe", ",probability\n0,0.5\n1,0.3\n2,0.2\n")]
    [InlineData("describe --by g", ",count,g\n0,5,a\n1,7,a\n0,3,b\n1,2,b\n")]
    public void OrdinaryWeightsGetNone(string command, string input) => Cli.Run(command + " --strict", input).Notes();
}
