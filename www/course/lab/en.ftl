model-starter = A plain SIR to start from
model-sis = SIS: no immunity
model-sirs-births = SIRS with births
model-host-vector = Host and vector
