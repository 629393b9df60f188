"""What staff can do to accounts. Each act is a form; `flow` takes it through preview and confirmation."""
