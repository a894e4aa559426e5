import pytest

from kisocheck.cli import main


@pytest.fixture
def run(capsys):
    """The exit code, stdout and stderr of a command."""

    def call(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, *capsys.readouterr()

    return call
