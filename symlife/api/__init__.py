"""The public model object and the functions that make one."""
