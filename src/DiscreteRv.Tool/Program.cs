using DiscreteRv.Tool;

return App.Run(args, Terminal.Attach());
