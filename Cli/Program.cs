using Radii.Cli;

return Application.Run(args, Terminal.System);
