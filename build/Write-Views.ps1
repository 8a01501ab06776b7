# Writes the module's format and type files from src/DiscreteRv.Cmdlets/Views, which lists the columns of each type.
# A column is a property, followed by nothing, by "number", by a format such as G6, or by "text" for users' text.
# That is shown through the method NAMEText of the class Display, as is the whole of a type whose view is "report".
param([Parameter(Mandatory)] [string] $ModuleFolder)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$folder = Join-Path (Split-Path $PSScriptRoot) src DiscreteRv.Cmdlets Views

function Format-TableControl([string[]] $Columns) {
    $headers, $items = '', ''
    foreach ($column in $Columns) {
        $name, $kind = $column -split ' '
        $alignment = ($kind -and $kind -ne 'text') ? '<Alignment>Right</Alignment>' : ''
        $property = $kind -eq 'text' ? "${name}Text" : $name
        $format = $kind -match '^[A-Z]\d+$' ? "<FormatString>$kind</FormatString>" : ''
        $headers += "<TableColumnHeader><Label>$name</Label>$alignment</TableColumnHeader>"
        $items += "<TableColumnItem><PropertyName>$property</PropertyName>$format</TableColumnItem>"
    }

    "<TableControl><AutoSize /><TableHeaders>$headers</TableHeaders><TableRowEntries><TableRowEntry>" +
        "<TableColumnItems>$items</TableColumnItems></TableRowEntry></TableRowEntries></TableControl>"
}

function Format-ReportControl([switch] $Grouped) {
    $heading = '<Text>Group: </Text><ExpressionBinding><PropertyName>GroupText</PropertyName></ExpressionBinding><NewLine />'
    '<CustomControl><CustomEntries><CustomEntry><CustomItem>' + ($Grouped ? $heading : '') +
        '<ExpressionBinding><PropertyName>ReportText</PropertyName></ExpressionBinding>' +
        '</CustomItem></CustomEntry></CustomEntries></CustomControl>'
}

function Format-View([string] $Type, [string] $Control) {
    "<View><Name>$Type</Name><ViewSelectedBy><TypeName>$Type</TypeName></ViewSelectedBy>$Control</View>"
}

function Format-Type([string] $Type, [string[]] $Names) {
    $members = foreach ($name in $Names) {
        "<CodeProperty IsHidden='true'><Name>${name}Text</Name><GetCodeReference><TypeName>DiscreteRv.Cmdlets.Display</TypeName>" +
            "<MethodName>${name}Text</MethodName></GetCodeReference></CodeProperty>"
    }

    $members ? "<Type><Name>$Type</Name><Members>$members</Members></Type>" : ''
}

# A table, a law or a stream is made again from its copy. The class Copies reads the properties that are kept here.
# It is also the target of the conversion, since Core's types are not loaded yet when the file is read.
function Format-Revivable([string] $Type, [string] $Members) {
    $target = '<NoteProperty><Name>TargetTypeForDeserialization</Name><Value>DiscreteRv.Cmdlets.Copies</Value></NoteProperty>'
    "<Type><Name>$Type</Name>$($Members ? "<Members>$Members</Members>" : '')$converter</Type>" +
        "<Type><Name>Deserialized.$Type</Name><Members>$(Format-StandardMembers $target)</Members></Type>"
}

function Format-StandardMembers([string] $Members) {
    "<MemberSet><Name>PSStandardMembers</Name><Members>$Members</Members></MemberSet>"
}

$views = ''
$converter = '<TypeConverter><TypeName>DiscreteRv.Cmdlets.Copies</TypeName></TypeConverter>'
$types = "<Type><Name>DiscreteRv.Cmdlets.Copies</Name>$converter</Type>"
$types += Format-Revivable DiscreteRv.RandomStream
$types += Format-Revivable DiscreteRv.DiscreteDistribution ('<CodeProperty><Name>State</Name><GetCodeReference>' +
    '<TypeName>DiscreteRv.Cmdlets.Copies</TypeName><MethodName>LawState</MethodName></GetCodeReference></CodeProperty>')
$types += Format-Revivable DiscreteRv.Cmdlets.WeightTable (Format-StandardMembers (
        '<NoteProperty><Name>SerializationMethod</Name><Value>SpecificProperties</Value></NoteProperty>' +
        '<NoteProperty><Name>SerializationDepth</Name><Value>3</Value></NoteProperty>' +
        '<PropertySet><Name>PropertySerializationSet</Name><ReferencedProperties>' +
        '<Name>Count</Name><Name>Total</Name><Name>Values</Name><Name>Weights</Name></ReferencedProperties></PropertySet>'))
foreach ($file in Get-ChildItem -LiteralPath $folder -Filter *.psd1 | Sort-Object Name) {
    $definitions = Import-PowerShellDataFile -LiteralPath $file.FullName
    foreach ($type in $definitions.Keys | Sort-Object) {
        [string[]] $columns = $definitions[$type]
        $isReport = $columns[0] -eq 'report'
        $grouped = "DiscreteRv.Grouped#$type"
        $views += Format-View $type ($isReport ? (Format-ReportControl) : (Format-TableControl $columns))
        $views += Format-View $grouped ($isReport ? (Format-ReportControl -Grouped) : (Format-TableControl (@('Group text') + $columns)))
        $types += Format-Type $type ($isReport ? 'Report' : @($columns -match ' text$' -replace ' text$'))
        $types += Format-Type $grouped 'Group'
    }
}

([xml] "<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>").Save((Join-Path $ModuleFolder DiscreteRv.Format.ps1xml))
([xml] "<Types>$types</Types>").Save((Join-Path $ModuleFolder DiscreteRv.Types.ps1xml))
