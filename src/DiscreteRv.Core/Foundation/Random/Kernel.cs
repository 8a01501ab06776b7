using System.Runtime.Intrinsics;

namespace DiscreteRv;

/// <summary>The vector width of the bulk loops. Every width gives the same results.</summary>
internal enum Kernel
{
    Scalar,
    Vector128,
    Vector256,
}

/// <summary>Chooses the kernel: the widest that the processor has, unless DISCRETERV_KERNEL names another.</summary>
internal static class Kernels
{
    public static Kernel Active { get; } = Environment.GetEnvironmentVariable("DISCRETERV_KERNEL") switch
    {
        "scalar" => Kernel.Scalar,
        "vector128" => Kernel.Vector128,
        "vector256" => Kernel.Vector256,
        _ => Vector256.IsHardwareAccelerated ? Kernel.Vector256 : Vector128.IsHardwareAccelerated ? Kernel.Vector128 : Kernel.Scalar,
    };
}
