# Writes the module's format file from src/DiscreteRv.Cmdlets/Views, which lists the columns of each type. A column is a
# property, followed by nothing, by "number", by a format such as G6, by "text" for users' text, or by "= SCRIPT".
# A type whose view is "= SCRIPT" alone is shown as that text. Each type gets a second view, for results in groups.
param([Parameter(Mandatory)] [string] $ModuleFolder)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$folder = Join-Path (Split-Path $PSScriptRoot) src DiscreteRv.Cmdlets Views

# A table that is too wide loses the ends of its last columns, which are numbers. So texts are cut first.
$widestOfTwo, $widestOfMore = 40, 24
$groupScript = '$(foreach ($p in $_.PSObject.Properties) { if ($p.MemberType -eq "NoteProperty" -and $p.Name -cnotmatch "^(PS[A-Z]|RunspaceId)") { $p.Value } }) -join ", "'

# ConstrainedLanguage allows no call of our methods, so there operators alone make the text safe and short.
function Format-SafeText([string] $Script, [int] $Width) {
    $method = $Width -eq $widestOfTwo ? 'OnlyCell' : 'Cell'
    "`$value = $Script; if (`$ExecutionContext.SessionState.LanguageMode -eq 'FullLanguage') { [DiscreteRv.Cmdlets.Display]::$method(`$value, $Width) } " +
        "else { `"`$value`" -replace '[\p{Cc}\u2028-\u202e\u2066-\u2069]', '?' -replace '(?<=^.{$($Width - 3)}).{4,}', '...' }"
}

function Format-ScriptBlock([string] $Script) {
    "<ScriptBlock>$([Security.SecurityElement]::Escape($Script))</ScriptBlock>"
}

function Format-Columns([string[]] $Columns) {
    $headers, $items = '', ''
    $width = $Columns.Count -le 2 ? $widestOfTwo : $widestOfMore
    foreach ($column in $Columns) {
        $name, $kind = $column -split ' ', 2
        $isNumber = $kind -match '^(number|[A-Z]\d+)$'
        $item = switch -Regex ("$kind") {
            '^text$' { Format-ScriptBlock (Format-SafeText "`$_.$name" $width) }
            '^= ' { Format-ScriptBlock $kind.Substring(2) }
            '^[A-Z]\d+$' { "<PropertyName>$name</PropertyName><FormatString>$kind</FormatString>" }
            default { "<PropertyName>$name</PropertyName>" }
        }
        $headers += "<TableColumnHeader><Label>$name</Label>$($isNumber ? '<Alignment>Right</Alignment>' : '')</TableColumnHeader>"
        $items += "<TableColumnItem>$item</TableColumnItem>"
    }

    "<TableControl><AutoSize /><TableHeaders>$headers</TableHeaders><TableRowEntries><TableRowEntry>" +
        "<TableColumnItems>$items</TableColumnItems></TableRowEntry></TableRowEntries></TableControl>"
}

function Format-Report([string[]] $Scripts) {
    $lines = $Scripts | ForEach-Object { "<ExpressionBinding>$(Format-ScriptBlock $_)</ExpressionBinding>" }
    "<CustomControl><CustomEntries><CustomEntry><CustomItem>$($lines -join '<NewLine />')</CustomItem></CustomEntry></CustomEntries></CustomControl>"
}

function Format-Views([string] $Type, [string[]] $Columns) {
    $group = Format-SafeText $groupScript $widestOfMore
    if ($Columns[0].StartsWith('= ')) {
        $plain = Format-Report $Columns[0].Substring(2)
        $grouped = Format-Report "'Group: ' + `$($group)", $Columns[0].Substring(2)
    }
    else {
        $plain = Format-Columns $Columns
        $grouped = Format-Columns (@("Group = $group") + $Columns)
    }

    $name = "DiscreteRv.Grouped#$Type"
    "<View><Name>$Type</Name><ViewSelectedBy><TypeName>$Type</TypeName></ViewSelectedBy>$plain</View>"
    "<View><Name>$name</Name><ViewSelectedBy><TypeName>$name</TypeName></ViewSelectedBy>$grouped</View>"
}

$views = foreach ($file in Get-ChildItem -LiteralPath $folder -Filter *.psd1 | Sort-Object Name) {
    $definitions = Import-PowerShellDataFile -LiteralPath $file.FullName
    $definitions.Keys | Sort-Object | ForEach-Object { Format-Views $_ $definitions[$_] }
}

([xml] "<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>").Save((Join-Path $ModuleFolder DiscreteRv.Format.ps1xml))
Copy-Item -LiteralPath (Join-Path $folder DiscreteRv.Types.ps1xml) $ModuleFolder
