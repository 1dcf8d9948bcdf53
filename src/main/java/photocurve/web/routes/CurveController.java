package photocurve.web.routes;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import photocurve.domain.Default;
import photocurve.domain.circuit.Simulation;
import photocurve.domain.circuit.SimulationInput;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.extraction.KeyPointMethod;
import photocurve.domain.extraction.SteadyState;
import photocurve.web.Routes;

/** What one circuit or one sweep shows without a fit. */
@Routes
@Tag(name = "Curves")
final class CurveController {
    /**
     * A light curve, and how to find its maximum power.
     *
     * @param curve A light curve.
     * @param method Which points give the maximum power.
     */
    record KeyPointsInput(Curve curve, @Default("LOCAL_FIT") KeyPointMethod method) {}

    /**
     * A flash sweep.
     *
     * @param curve A light curve in the order of measurement: one direction, or both as one curve.
     */
    record SteadyStateInput(Curve curve) {}

    /** Computes a circuit's curve. Gives I(V) or V(I) with the exact key points, or Picciano's explicit approximation. */
    @PostMapping(path = "simulate")
    Simulation simulate(@RequestBody SimulationInput input) {
        return Simulation.of(input);
    }

    /** Finds a sweep's key points. Gives Isc, Voc, maximum power, fill factor, efficiency and the end slopes, with no model. */
    @PostMapping(path = "key-points")
    Characteristics keyPoints(@RequestBody KeyPointsInput input) {
        return Characteristics.of(Sweep.light(input.curve()), input.method());
    }

    /** Corrects a flash sweep. Takes out the lamp's drift and a silicon cell's stored charge, and gives each direction's own key points. */
    @PostMapping(path = "steady-state")
    SteadyState steadyState(@RequestBody SteadyStateInput input) {
        return SteadyState.of(input.curve());
    }
}
