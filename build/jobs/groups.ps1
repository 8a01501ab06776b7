# A summary of each of many groups of ten rows. Ten times the rows should take about ten times the time and the memory.

foreach ($groups in '1e4', '1e5') {
    $name = "job-describe-$groups-groups"
    if ("$name-peak-kib" -match $Case -or $name -match $Case) {
        bash -c "{ echo g,value; seq $(10 * [int] $groups) | awk '{ print `"g`" (`$1 % $groups) `",`" (`$1 * 7919 % 101) }'; } > groups-$groups.csv"
        Measure-Shell discreterv $name "discreterv describe groups-$groups.csv --by g --unweighted" -Runs 3
        Measure-Memory $name "discreterv describe groups-$groups.csv --by g --unweighted"
    }
}
