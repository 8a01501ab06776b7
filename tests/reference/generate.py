"""Prints the keyed assignments that GenerateKeyTests expects, by the manual's rule and the xxHash library."""
import ctypes

xxh64 = ctypes.CDLL("libxxhash.so.0").XXH64
xxh64.restype = ctypes.c_uint64
xxh64.argtypes = [ctypes.c_char_p, ctypes.c_size_t, ctypes.c_uint64]


def hash_of(text, seed):
    data = text.encode()
    return xxh64(data, len(data), seed)


def item(key, name, seed, weights):
    word = hash_of(key, hash_of(name, seed))
    running = 0
    for value, weight in weights.items():
        running += weight
        if running * 2**64 > word * sum(weights.values()):
            return value


keys = [str(number) for number in range(1, 29)] + ["ada", "Søren"]
for name, seed in ("arm", 1), ("größe", 2**64 - 1):
    print(name, seed, "".join(item(key, name, seed, {"A": 2, "B": 0, "C": 5, "D": 3}) for key in keys))
