"""Writes booleans-v2.parquet: true, false, true in a run-length encoded version 2 data page. Run it here.

The bytes follow parquet.thrift and Thrift's compact protocol. A field is its type and its bytes.
"""
I32, I64, TEXT, LIST, STRUCT = 5, 6, 8, 9, 12
BOOLEAN, REQUIRED, UNCOMPRESSED, RLE, DATA_PAGE_V2 = 0, 0, 0, 3, 3
MAGIC = b"PAR1"


def number(value, kind=I32):
    assert 0 <= value < 64, "more than one byte"
    return kind, bytes([2 * value])


def text(value):
    return TEXT, bytes([len(value)]) + value


def items(*values):
    kind = values[0][0]
    return LIST, bytes([16 * len(values) + kind]) + b"".join(data for _, data in values)


def struct(fields):
    result, previous = b"", 0
    for field, (kind, data) in fields.items():
        result += bytes([16 * (field - previous) + kind]) + data
        previous = field
    return STRUCT, result + b"\0"


# The length of the runs, and one bit-packed run.
runs = (2).to_bytes(4, "little") + bytes([0b11, 0b101])
counts = struct({1: number(3), 2: number(0), 3: number(3), 4: number(RLE), 5: number(0), 6: number(0)})
_, header = struct({1: number(DATA_PAGE_V2), 2: number(len(runs)), 3: number(len(runs)), 8: counts})
page = header + runs

rows, size, start = number(3, I64), number(len(page), I64), number(len(MAGIC), I64)
column = struct({
    1: number(BOOLEAN), 2: items(number(RLE)), 3: items(text(b"flag")), 4: number(UNCOMPRESSED),
    5: rows, 6: size, 7: size, 9: start})
group = struct({1: items(struct({2: start, 3: column})), 2: size, 3: rows})
root = struct({4: text(b"schema"), 5: number(1)})
flag = struct({1: number(BOOLEAN), 3: number(REQUIRED), 4: text(b"flag")})
_, footer = struct({1: number(2), 2: items(root, flag), 3: rows, 4: items(group)})

with open("booleans-v2.parquet", "wb") as file:
    file.write(MAGIC + page + footer + len(footer).to_bytes(4, "little") + MAGIC)
