"""What has been measured: names, measurements and similar compounds."""
