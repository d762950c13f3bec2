#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests, lints, packs or benchmarks Radii.

.DESCRIPTION
build  Compiles everything, with the analyzers on.
test   Runs the tests. Those that need another program skip without it, unless RADII_REQUIRE_PEERS is set.
lint   Checks the formatting and the analyzers' rules, and changes nothing.
pack   Writes the three libraries and the tool to artifacts/packages.
bench  Times Radii beside the peers that are on PATH. `bench --help` lists the suites.

Further arguments go to the underlying command.

.EXAMPLE
dotnet tool restore; dotnet pwsh build.ps1 test --filter Groebner

.EXAMPLE
dotnet pwsh build.ps1 bench modular --runs 5
#>
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

# No param block: PowerShell would take options such as -v and -o for its own.
$task = $args.Count -gt 0 ? $args[0] : 'build'
$rest = @($args | Select-Object -Skip 1)
$solution = Join-Path $PSScriptRoot Algebra.sln

switch -CaseSensitive ($task) {
    'build' { dotnet build $solution @rest }
    'test' { dotnet test $solution @rest }
    'lint' { dotnet format $solution --verify-no-changes @rest }
    'pack' { dotnet pack $solution -c Release -o (Join-Path $PSScriptRoot artifacts packages) @rest }
    'bench' { dotnet run --project (Join-Path $PSScriptRoot Tests Benchmarks) -c Release '--' @rest }
    default {
        [Console]::Error.WriteLine("build.ps1: '$task' is not a task; the tasks are build, test, lint, pack and bench")
        exit 2
    }
}

exit $LASTEXITCODE
