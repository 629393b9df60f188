"""A wheel holds everything that the checkout runs on."""

from zipfile import ZipFile

from build import ProjectBuilder

from app.paths import ROOT


def test_the_wheel_holds_every_file_inside_one_package(tmp_path):
    with ZipFile(ProjectBuilder(ROOT).build("wheel", tmp_path)) as wheel:
        names = {name for name in wheel.namelist() if ".dist-info/" not in name}

    assert {name.partition("/")[0] for name in names} == {"app"}
    assert names >= {
        "app/demo/catalog.xml",
        "app/demo/customers.csv",
        "app/demo/overdue.xml",
        "app/formats/document.typ",
        "app/migrations/env.py",
    }
    for folder in "templates", "static", "migrations/versions":
        files = [path for path in (ROOT / folder).rglob("*.*") if "__pycache__" not in path.parts]
        assert files
        assert {f"app/{path.relative_to(ROOT).as_posix()}" for path in files} <= names
