package photocurve.domain.fitting;

/** What a joint fit takes: LIGHT is a light curve, DARK the dark one and ISC_VOC the Suns-Voc pairs. */
public enum MeasurementKind {
    LIGHT,
    DARK,
    ISC_VOC
}
