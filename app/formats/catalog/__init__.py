"""Kill Bill's catalog XML with our extensions, in and out."""

from app.formats.catalog.reader import read_catalog
from app.formats.catalog.versions import check_version
from app.formats.catalog.writer import write_catalog
from app.formats.xml import InvalidFile, Problem

__all__ = ["InvalidFile", "Problem", "check_version", "read_catalog", "write_catalog"]
