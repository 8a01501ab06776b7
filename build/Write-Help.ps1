# Writes the content of Get-Help: parameters from the cmdlets, their help from Core's catalogue, and the rest from the folder Help.
param([Parameter(Mandatory)] [string] $ModuleFolder)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$source = Join-Path $root src DiscreteRv.Cmdlets Help
$shared = Import-PowerShellDataFile -LiteralPath (Join-Path $source SharedParameters.psd1)
$module = Import-Module (Join-Path $ModuleFolder DiscreteRv.psd1) -PassThru
$common = @([Management.Automation.Cmdlet]::CommonParameters)

function Format-Text([string] $Text) {
    [Security.SecurityElement]::Escape($Text.Trim())
}

function Format-Paragraphs([string] $Text) {
    -join ($Text -split '\n\s*\n' | ForEach-Object { "<maml:para>$(Format-Text ($_ -replace '\s*\n\s*', ' '))</maml:para>" })
}

function Format-Parameter([Management.Automation.CommandParameterInfo] $Parameter, [string] $Text, [bool] $IsRequired) {
    $name, $type = $Parameter.Name, $Parameter.ParameterType.Name
    $pipeline = $Parameter.ValueFromPipeline ? 'True (ByValue)' : $Parameter.ValueFromPipelineByPropertyName ? 'True (ByPropertyName)' : 'False'
    $position = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
    $value = $type -eq 'SwitchParameter' ? '' : "<command:parameterValue required='true'>$type</command:parameterValue>"
    "<command:parameter required='$("$IsRequired".ToLower())' globbing='$("$($name -eq 'Path')".ToLower())' " +
        "pipelineInput='$pipeline' position='$position' aliases='$($Parameter.Aliases -join ', ')'><maml:name>$name</maml:name>" +
        "<maml:description>$(Format-Paragraphs $Text)</maml:description>$value<dev:type><maml:name>$type</maml:name></dev:type></command:parameter>"
}

# A line of syntax for each task that the entry lists, as names with ! after the required ones. The cmdlet itself has one
# parameter set, so that a conflict gets a message that names it, and not PowerShell's own about sets.
function Format-Syntax([string] $Cmdlet, [Collections.IDictionary] $Parameters, [hashtable] $Entry) {
    $everything = ($Parameters.Values | ForEach-Object { $_.Name + ($_.IsMandatory ? '!' : '') }) -join ' '
    foreach ($task in $Entry['Syntax'] ?? @($everything)) {
        $items = foreach ($word in -split $task) {
            $parameter = $Parameters[$word.TrimEnd('!')] ?? $(throw "$Cmdlet has no parameter $word.")
            Format-Parameter $parameter '' $word.EndsWith('!')
        }

        "<command:syntaxItem><maml:name>$Cmdlet</maml:name>$(-join $items)</command:syntaxItem>"
    }
}

function Format-Types([string] $Element, [string[]] $Names, [string] $Text) {
    "<command:$Element><dev:type><maml:name>$($Names -join ', ')</maml:name></dev:type>" +
        "<maml:description>$(Format-Paragraphs $Text)</maml:description></command:$Element>"
}

function Format-Examples([hashtable[]] $Examples) {
    $number = 0
    foreach ($example in $Examples) {
        "<command:example><maml:title>Example $((++$number)): $(Format-Text $example.Task)</maml:title>" +
            "<dev:code>$(Format-Text ($example.Code -join "`n"))</dev:code><dev:remarks><maml:para/></dev:remarks></command:example>"
    }
}

function Format-Command([Management.Automation.CmdletInfo] $Cmdlet) {
    $entry = Import-PowerShellDataFile -LiteralPath (Join-Path $source "$($Cmdlet.Name).psd1")
    $job = $Cmdlet.ImplementingType.GetCustomAttributes([DiscreteRv.Cmdlets.JobAttribute], $false)[0].Command
    $parameters = [ordered]@{}
    $Cmdlet.ParameterSets[0].Parameters | Where-Object Name -NotIn $common | ForEach-Object { $parameters[$_.Name] = $_ }
    $described = foreach ($name in $parameters.Keys) {
        $text = $entry['Parameters']?[$name] ?? $shared[$name] ?? [DiscreteRv.Cmdlets.Names]::HelpFor($job, $name)
        Format-Parameter $parameters[$name] ($text ?? $(throw "-$name has no help.")) $parameters[$name].IsMandatory
    }

    $piped = $parameters.Values | Where-Object ValueFromPipeline | ForEach-Object { $_.ParameterType.FullName }
    $inputs = Format-Types inputType $piped ($entry['Inputs'] ?? $shared.InputObject)
    $outputs = Format-Types returnValue $Cmdlet.OutputType.Name $entry['Outputs']
    "<command:command><command:details><command:name>$($Cmdlet.Name)</command:name><command:verb>$($Cmdlet.Verb)</command:verb>" +
        "<command:noun>$($Cmdlet.Noun)</command:noun><maml:description>$(Format-Paragraphs $entry.Synopsis)</maml:description></command:details>" +
        "<maml:description>$(Format-Paragraphs $entry.Description)</maml:description>" +
        "<command:syntax>$(Format-Syntax $Cmdlet.Name $parameters $entry)</command:syntax><command:parameters>$described</command:parameters>" +
        "<command:inputTypes>$inputs</command:inputTypes><command:returnValues>$outputs</command:returnValues>" +
        "<command:examples>$(Format-Examples $entry.Examples)</command:examples><command:relatedLinks><maml:navigationLink>" +
        '<maml:linkText>about_DiscreteRv</maml:linkText><maml:uri/></maml:navigationLink></command:relatedLinks></command:command>'
}

$commands = $module.ExportedCmdlets.Values | ForEach-Object { Format-Command $_ }
$schemas = 'http://schemas.microsoft.com/maml'
$namespaces = "xmlns='http://msh' xmlns:maml='$schemas/2004/10' xmlns:command='$schemas/dev/command/2004/10' xmlns:dev='$schemas/dev/2004/10'"
$folder = [IO.Directory]::CreateDirectory((Join-Path $ModuleFolder en-US)).FullName
$helpFile = Join-Path $folder DiscreteRv.Cmdlets.dll-Help.xml
([xml] "<helpItems schema='maml' $namespaces>$commands</helpItems>").Save($helpFile)
Copy-Item -LiteralPath (Join-Path $root en-US about_DiscreteRv.help.txt) $folder

# PowerShell looks for help beside the manifest, and a checkout has its own.
Copy-Item -LiteralPath $helpFile (Join-Path $root en-US)
