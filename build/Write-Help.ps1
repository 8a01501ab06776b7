# Writes the content of Get-Help: the syntax from the cmdlets, shared parameters from Core's catalogue, and the rest from the folder Help.
param([Parameter(Mandatory)] [string] $ModuleFolder)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$source = Join-Path $root src DiscreteRv.Cmdlets Help
$shared = Import-PowerShellDataFile -LiteralPath (Join-Path $source SharedParameters.psd1)
$module = Import-Module (Join-Path $ModuleFolder DiscreteRv.psd1) -PassThru
$common = @([Management.Automation.Cmdlet]::CommonParameters) + @([Management.Automation.Cmdlet]::OptionalCommonParameters)

function Format-Text([string] $Text) {
    [Security.SecurityElement]::Escape($Text.Trim())
}

function Format-Paragraphs([string] $Text) {
    -join ($Text -split '\n\s*\n' | ForEach-Object { "<maml:para>$(Format-Text ($_ -replace '\s*\n\s*', ' '))</maml:para>" })
}

function Format-Parameter([Management.Automation.CommandParameterInfo] $Parameter, [hashtable] $Entry, [string] $Job) {
    $name = $Parameter.Name
    $text = $Entry['Parameters']?[$name] ?? $shared[$name] ?? [DiscreteRv.Cmdlets.Names]::HelpFor($Job, $name) ?? $(throw "-$name has no help.")
    $type = $Parameter.ParameterType.Name
    $value = $type -eq 'SwitchParameter' ? '' : "<command:parameterValue required='true'>$type</command:parameterValue>"
    "<command:parameter required='$("$($Parameter.IsMandatory)".ToLower())' globbing='$("$($name -eq 'Path')".ToLower())' " +
        "pipelineInput='$($Parameter.ValueFromPipeline ? 'True (ByValue)' : $Parameter.ValueFromPipelineByPropertyName ? 'True (ByPropertyName)' : 'False')' position='$($Parameter.Position -ge 0 ? $Parameter.Position : 'named')'>" +
        "<maml:name>$name</maml:name><maml:description>$(Format-Paragraphs $text)</maml:description>$value<dev:type><maml:name>$type</maml:name></dev:type></command:parameter>"
}

$commands = foreach ($cmdlet in $module.ExportedCmdlets.Values) {
    $entry = Import-PowerShellDataFile -LiteralPath (Join-Path $source "$($cmdlet.Name).psd1")
    $job = $cmdlet.ImplementingType.GetCustomAttributes([DiscreteRv.Cmdlets.JobAttribute], $false)[0].Command
    $parameters = -join ($cmdlet.ParameterSets[0].Parameters | Where-Object Name -NotIn $common | ForEach-Object { Format-Parameter $_ $entry $job })
    $number = 0
    $examples = foreach ($example in $entry.Examples) {
        "<command:example><maml:title>Example $((++$number)): $(Format-Text $example.Task)</maml:title><dev:code>$(Format-Text ($example.Code -join "`n"))</dev:code><dev:remarks><maml:para/></dev:remarks></command:example>"
    }

    $outputs = -join ($cmdlet.OutputType | ForEach-Object { "<command:returnValue><dev:type><maml:name>$($_.Name)</maml:name></dev:type></command:returnValue>" })
    "<command:command><command:details><command:name>$($cmdlet.Name)</command:name><command:verb>$($cmdlet.Verb)</command:verb><command:noun>$($cmdlet.Noun)</command:noun>" +
        "<maml:description>$(Format-Paragraphs $entry.Synopsis)</maml:description></command:details><maml:description>$(Format-Paragraphs $entry.Description)</maml:description>" +
        "<command:syntax><command:syntaxItem><maml:name>$($cmdlet.Name)</maml:name>$parameters</command:syntaxItem></command:syntax><command:parameters>$parameters</command:parameters>" +
        "<command:returnValues>$outputs</command:returnValues><command:examples>$(-join $examples)</command:examples>" +
        '<command:relatedLinks><maml:navigationLink><maml:linkText>about_DiscreteRv</maml:linkText><maml:uri/></maml:navigationLink></command:relatedLinks></command:command>'
}

$schemas = 'http://schemas.microsoft.com/maml'
$folder = New-Item -ItemType Directory (Join-Path $ModuleFolder en-US)
([xml] "<helpItems schema='maml' xmlns='http://msh' xmlns:maml='$schemas/2004/10' xmlns:command='$schemas/dev/command/2004/10' xmlns:dev='$schemas/dev/2004/10'>$commands</helpItems>").Save(
    (Join-Path $folder DiscreteRv.Cmdlets.dll-Help.xml))
Copy-Item (Join-Path $root en-US about_DiscreteRv.help.txt) $folder

# PowerShell looks for help beside the manifest, and a checkout has its own.
Copy-Item (Join-Path $folder *.xml) (Join-Path $root en-US)
