"""A gateway and a tax calculator, packaged as a separate project would."""
