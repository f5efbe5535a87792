"""Reads what is needed of a firmware's ELF file."""

import struct

ELF32_LITTLE_ENDIAN = b"\x7fELF\x01\x01"
# The offsets, entry sizes and lengths of the segment and section tables.
TABLES = struct.Struct("<28xII6xHHHH")
# Type, offset, load address and size.
SEGMENT = struct.Struct("<II4xII")
# Type, offset, size and linked section.
SECTION = struct.Struct("<4xI8xIII")
# Name, address and size.
SYMBOL = struct.Struct("<III4x")
LOADABLE = 1
SYMBOL_TABLE = 2
THUMB = 1


class Elf:
    """Has `segments` as (address, bytes), and `symbols` as (name, range of addresses)."""

    def __init__(self, data):
        if not data.startswith(ELF32_LITTLE_ENDIAN):
            raise ValueError("not a 32-bit ELF file")
        try:
            self._read(data)
        except struct.error:
            raise ValueError("the ELF file is cut short") from None

    def _read(self, data):
        def table(entry, start, step, count):
            return [entry.unpack_from(data, start + index * step) for index in range(count)]

        segments_at, sections_at, *sizes = TABLES.unpack_from(data)
        self.segments = [
            (address, data[offset : offset + size])
            for kind, offset, address, size in table(SEGMENT, segments_at, *sizes[:2])
            if kind == LOADABLE and size > 0
        ]
        self.symbols = []
        sections = table(SECTION, sections_at, *sizes[2:])
        for kind, offset, size, link in sections:
            if kind != SYMBOL_TABLE:
                continue
            _, names, _, _ = sections[link]
            for name, address, length in SYMBOL.iter_unpack(data[offset : offset + size]):
                text = data[names + name : data.index(0, names + name)].decode()
                start = address & ~THUMB
                self.symbols.append((text, range(start, start + length)))

    def address_of(self, symbol, default):
        return next((span.start for name, span in self.symbols if name == symbol), default)

    def name_at(self, address):
        return next((name for name, span in self.symbols if address in span), hex(address))
