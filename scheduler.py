"""Runs the due work on a timer, apart from the web server. The same as `billhook scheduler`."""

from app.cli.serving import scheduler

if __name__ == "__main__":
    scheduler()
