using System.Runtime;
using DiscreteRv.Tool;

// Background collections only slow a batch job. They are turned off here and not in the project file, since a runtime
// that starts without them crashes, and does not throw, when its heap reaches the limit that ulimit -v sets.
GCSettings.LatencyMode = GCLatencyMode.Batch;

return App.Run(args, Terminal.Attach());
