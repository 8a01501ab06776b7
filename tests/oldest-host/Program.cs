// The console of PowerShell 7.4, built from its SDK, which is the form in which NuGet has that version.
return Microsoft.PowerShell.ConsoleShell.Start(null, null, args);
