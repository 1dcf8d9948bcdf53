package photocurve.domain.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/**
 * A cell's response in each of its forms, in the order of the request, and the current that it makes under a spectrum.
 *
 * @param wavelengthNm The wavelengths, in nm.
 * @param eqe The external quantum efficiency, as a fraction.
 * @param responsivityAPerW The responsivity, in A/W.
 * @param iqeWavelengthNm The wavelengths that have an IQE, in nm: those at which the cell absorbs 1 % or more.
 * @param iqe The internal quantum efficiency at those, as a fraction. Empty without reflectance or transmittance.
 * @param jscMaCm2 The short-circuit current density under the spectrum, in mA/cm², if there is a spectrum.
 * @param irradianceWm2 The whole of that spectrum, in W/m².
 * @param mismatchFactor The cell's current under the lamp, set by the reference cell, over its current under the
 *     spectrum. Divide a measured Isc by it.
 * @param warnings What is left out or implausible, and which range of wavelengths is too short.
 */
public record SpectralResponse(
        double[] wavelengthNm,
        double[] eqe,
        double[] responsivityAPerW,
        double[] iqeWavelengthNm,
        double[] iqe,
        @Nullable Double jscMaCm2,
        @Nullable Double irradianceWm2,
        @Nullable Double mismatchFactor,
        List<Warning> warnings) {
    private static final double MA_CM2_PER_A_M2 = 0.1;

    /** Where less is absorbed, the IQE is noise over noise. */
    private static final double LEAST_ABSORPTANCE = 0.01;

    /** A range of wavelengths is too short if this much more of it could add this share to the current. */
    private static final double MARGIN_NM = 50;

    private static final double NEGLIGIBLE = 0.005;

    /** The operator's spectrum stands in where the request has none. */
    public static SpectralResponse of(SpectralInput input, @Nullable Spectrum operatorSpectrum) {
        List<Warning> warnings = new ArrayList<>();
        CellResponse cell = input.cell();
        double[] eqe = cell.asEqe();
        int[] absorbing = absorbing(input, warnings);
        double[] iqe = Vectors.of(absorbing.length, k -> eqe[absorbing[k]] / input.absorptance(absorbing[k]));
        double highest = Math.max(Vectors.largestMagnitude(eqe), Vectors.largestMagnitude(iqe));
        warnings.addAll(Plausibility.ofQuantumEfficiency(highest));
        Spectrum spectrum = input.spectrum() != null ? input.spectrum() : operatorSpectrum;
        Double jscMaCm2 = null;
        Double irradianceWm2 = null;
        Double mismatchFactor = null;
        if (spectrum == null) {
            warnings.add(Warning.note(
                    Warning.Code.NOT_COMPUTED,
                    "There is no reference spectrum for Jsc%s. Send spectrum, or start the service with"
                            + " PHOTOCURVE_SPECTRUM_FILE set to a copy of the ASTM G173 table.",
                    input.lampSpectrum() == null ? "" : " and the mismatch factor"));
        } else {
            Band sun = spectrum.band();
            double cellAM2 = currentAM2("the cell", cell, "spectrum", sun, warnings);
            jscMaCm2 = MA_CM2_PER_A_M2 * cellAM2;
            irradianceWm2 = sun.area();
            warnings.addAll(Plausibility.ofSpectrum(irradianceWm2));
            mismatchFactor = mismatchFactor(input, sun, cellAM2, warnings);
        }
        return new SpectralResponse(
                input.wavelengthNm(),
                eqe,
                cell.asResponsivityAPerW(),
                Vectors.of(absorbing.length, k -> input.wavelengthNm()[absorbing[k]]),
                iqe,
                jscMaCm2,
                irradianceWm2,
                mismatchFactor,
                warnings.stream().distinct().toList());
    }

    /** The indices of the wavelengths that have an IQE. */
    private static int[] absorbing(SpectralInput input, List<Warning> warnings) {
        if (input.reflectance() == null && input.transmittance() == null) {
            return new int[0];
        }
        int size = input.wavelengthNm().length;
        int[] absorbing = IntStream.range(0, size)
                .filter(k -> input.absorptance(k) >= LEAST_ABSORPTANCE)
                .toArray();
        if (absorbing.length < size) {
            warnings.add(Warning.note(
                    Warning.Code.POINTS_LEFT_OUT,
                    "The cell absorbs next to nothing at %s of the %s wavelengths, so those have no IQE.",
                    size - absorbing.length,
                    size));
        }
        if (input.reflectance() == null) {
            warnings.add(Warning.note(Warning.Code.ASSUMED, "No reflectance was sent, so the IQE takes it as zero."));
        }
        return absorbing;
    }

    private static @Nullable Double mismatchFactor(
            SpectralInput input, Band sun, double cellAM2, List<Warning> warnings) {
        if (input.referenceCell() == null || input.lampSpectrum() == null) {
            return null;
        }
        CellResponse reference = input.referenceCell();
        Band lamp = input.lampSpectrum().band();
        double cellRatio = currentAM2("the cell", input.cell(), "lampSpectrum", lamp, warnings) / cellAM2;
        double referenceRatio = currentAM2("referenceCell", reference, "lampSpectrum", lamp, warnings)
                / currentAM2("referenceCell", reference, "spectrum", sun, warnings);
        return cellRatio / referenceRatio;
    }

    /** ∫responsivity·E dλ over the wavelengths that both cover. */
    private static double currentAM2(
            String cellName, CellResponse cell, String lightName, Band light, List<Warning> warnings) {
        Band response = cell.band();
        DoubleUnaryOperator density = nm -> response.at(nm) * cell.toAPerW(nm) * light.at(nm);
        double fromNm = Math.max(response.firstNm(), light.firstNm());
        double toNm = Math.min(response.lastNm(), light.lastNm());
        double currentAM2 = response.integral(light, density, fromNm, toNm);
        if (!(currentAM2 >= 1 / Require.LARGEST)) {
            throw new Refusal(
                    Problem.Code.NO_GENERATED_CURRENT,
                    "The response of %s (%s to %s nm) gives no current under %s (%s to %s nm).",
                    cellName,
                    response.firstNm(),
                    response.lastNm(),
                    lightName,
                    light.firstNm(),
                    light.lastNm());
        }
        // A band is level beyond its ends, so a wider integral shows what a short one may have cut off.
        if (response.integral(light, density, response.firstNm(), response.lastNm()) > (1 + NEGLIGIBLE) * currentAM2) {
            warnings.add(Warning.of(
                    Warning.Code.POINTS_LEFT_OUT,
                    "%s covers only %s to %s nm, and %s responds beyond that. The light there is taken as zero.",
                    lightName,
                    light.firstNm(),
                    light.lastNm(),
                    cellName));
        }
        double widerFromNm = Math.max(fromNm - MARGIN_NM, light.firstNm());
        double widerToNm = Math.min(toNm + MARGIN_NM, light.lastNm());
        if (response.integral(light, density, widerFromNm, widerToNm) > (1 + NEGLIGIBLE) * currentAM2) {
            warnings.add(Warning.of(
                    Warning.Code.ASSUMED,
                    "The response of %s has not died away by the ends of its range, %s and %s nm. It is taken as zero"
                            + " beyond them, so its current may be too low.",
                    cellName,
                    response.firstNm(),
                    response.lastNm()));
        }
        return currentAM2;
    }
}
