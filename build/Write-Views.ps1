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

$views, $types = '', ''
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
