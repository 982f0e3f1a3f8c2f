"""Times a large DXF being read and written back: large_file.py PLACEFACILITY FOLDER [MEGABYTES]. Needs ezdxf and Linux."""
import os
import random
import subprocess
import sys
import time

import ezdxf


def entity(number, owner, chance):
    x, y = chance.uniform(0, 500), chance.uniform(0, 300)
    kind = chance.choices(["LINE", "LWPOLYLINE", "ARC", "TEXT", "INSERT"], [50, 25, 10, 10, 5])[0]
    tags = [(0, kind), (5, f"{number:X}"), (330, owner), (100, "AcDbEntity"), (8, f"DETAIL{number % 20}")]
    at = [(10, x), (20, y), (30, 0.0)]
    if kind == "LINE":
        tags += [(100, "AcDbLine"), *at, (11, x + 1), (21, y + 1), (31, 0.0)]
    elif kind == "LWPOLYLINE":
        tags += [(100, "AcDbPolyline"), (90, 4), (70, 1)]
        tags += [tag for dx, dy in [(0, 0), (1, 0), (1, 1), (0, 1)] for tag in [(10, x + dx), (20, y + dy)]]
    elif kind == "ARC":
        tags += [(100, "AcDbCircle"), *at, (40, 0.5), (100, "AcDbArc"), (50, 0.0), (51, 90.0)]
    elif kind == "TEXT":
        tags += [(100, "AcDbText"), *at, (40, 0.2), (1, f"Note {number}"), (100, "AcDbText")]
    else:
        tags += [(100, "AcDbBlockReference"), (2, "MACHINE"), *at]
    return "".join(f"{code:3}\n{value}\n" for code, value in tags)


def make(path, megabytes):
    """A small plan under seeded detail on layers that play no role."""
    chance = random.Random(1)
    doc = ezdxf.new("R2018")
    doc.blocks.new("MACHINE").add_lwpolyline([(0, 0), (3, 0), (3, 2), (0, 2)], close=True)
    model = doc.modelspace()
    model.add_blockref("MACHINE", (0, 0), dxfattribs={"layer": "FACILITY"})
    for i in range(20):
        model.add_blockref("MACHINE", (25 * i, chance.uniform(10, 290)), dxfattribs={"layer": "BARRIERS"})
        model.add_point((25 * i + 10, chance.uniform(10, 290)), dxfattribs={"layer": "USERS"})
    doc.entitydb.handles.reset("10000000")
    doc.saveas(path)
    with open(path, encoding="utf-8") as file:
        head, tail = file.read().split("ENTITIES\n")
    with open(path, "w", encoding="utf-8") as file:
        size, number = file.write(head + "ENTITIES\n"), 0x1000
        while size < megabytes * 1e6:
            size, number = size + file.write(entity(number, model.layout_key, chance)), number + 1
        file.write(tail)


def measure(name, *command):
    start = time.perf_counter()
    _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
    seconds, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    print(f"{name:18} {seconds:7.2f} s  {cpu:7.2f} s of CPU  {usage.ru_maxrss / 1024:6.0f} MB  status {status}", flush=True)


program, folder = sys.argv[1:3]
large, out = os.path.join(folder, "large.dxf"), os.path.join(folder, "out.dxf")
make(large, float(sys.argv[3]) if len(sys.argv) > 3 else 100)
measure("convert", program, "convert", large, out)
measure("convert --binary", program, "convert", large, out, "--binary")
measure("solve", program, "solve", large, "-o", out)
measure("inspect", program, "inspect", large)
measure("ezdxf", sys.executable, "-c", "import ezdxf, sys; ezdxf.readfile(sys.argv[1]).saveas(sys.argv[2])", large, out)
