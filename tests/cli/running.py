"""Commands, run in this process."""

from contextvars import Context

from click.testing import CliRunner

from app.cli import main


def billhook(environment, *arguments, input=None, status=0):
    result = Context().run(CliRunner().invoke, main, [*map(str, arguments)], env=environment, input=input)
    assert result.exit_code == status, (result.output, result.exception)
    return result


def elsewhere(environment, folder):
    return environment | {"BILLHOOK_DATA": str(folder), "BILLHOOK_DATABASE_URL": None}
