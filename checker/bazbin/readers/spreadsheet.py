"""A workbook or delimited text: ETABS tables, or a bar schedule."""

from bazbin.readers.grid import read_grids
from bazbin.readers.reading import Options, Reading
from bazbin.readers.schedule import is_schedule, read_schedule
from bazbin.readers.schedule.proposed import Marks
from bazbin.readers.tables import read_tables


def read_spreadsheet(data: bytes, file: str, options: Options) -> Reading:
    grids = read_grids(data, file)
    tables = None if is_schedule(grids) else read_tables(grids, file, options)
    if tables:
        return tables
    marks = Marks(grids, accepted=options.accept_proposal)
    return marks.applied(read_schedule(marks.grids, file, options), file)
