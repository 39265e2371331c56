// Fills the viewport with the frame, as plain pixels or as a picture tube shows them. All of it is in linear light.
//
// Each pattern averages to one, so it moves light about and takes none away. The mask repeats in whole pixels of the
// window, and the scan lines are a pure wave, which has no harmonics to beat against them.

// `Tube` in tube.rs describes these.
struct Settings {
    // Left, top, width and height: in the frame's pixels, and in the window's.
    source: vec4<f32>,
    viewport: vec4<f32>,
    spot: vec2<f32>,
    lines: f32,
    headroom: f32,
    stripes: f32,
    slots: f32,
    stripe_width: f32,
    curve: f32,
    corner: f32,
    glow: f32,
}

@group(0) @binding(0) var canvas: texture_2d<f32>;
@group(0) @binding(1) var blender: sampler;
// Not a uniform: Mesa 22's lavapipe compiles a shader that branches on one again for every frame, and leaks each copy.
@group(0) @binding(2) var<storage, read> settings: Settings;

const TAU = 6.2831853;
const MAX_TAPS = 8.0;
const GLOW_TAPS = 24;
// In mode 2 pixels and in lines. Any wider, and the taps would show as ghosts.
const GLOW_RADIUS = vec2(6.0, 2.8);
const GOLDEN_ANGLE = 2.3999632;

// One triangle, large enough to hold the viewport.
@vertex
fn corner(@builtin(vertex_index) index: u32) -> @builtin(position) vec4<f32> {
    return vec4(vec2(f32(index & 1u), f32(index >> 1u)) * 4.0 - 1.0, 0.0, 1.0);
}

// Nothing comes in from the border that is cut off.
fn tap(place: vec2<f32>) -> vec3<f32> {
    let inside = settings.source.xy + clamp(place, vec2(0.5), settings.source.zw - 0.5);
    return textureSampleLevel(canvas, blender, inside / vec2<f32>(textureDimensions(canvas)), 0.0).rgb;
}

// The exact mean of a box, so that every pixel of the frame gives the same light, whether it grows or shrinks. The box
// is cut into parts that straddle one edge at most, and the sampler weighs the two sides of that.
fn mean_of_box(middle: vec2<f32>, size: vec2<f32>) -> vec3<f32> {
    let parts = clamp(ceil(size - 0.001), vec2(1.0), vec2(MAX_TAPS));
    let part = size / parts;
    var sum = vec3(0.0);
    for (var y = 0.5; y < parts.y; y += 1.0) {
        for (var x = 0.5; x < parts.x; x += 1.0) {
            let place = middle - size / 2.0 + vec2(x, y) * part;
            let edge = round(place);
            sum += tap(edge + clamp((place - edge) / part, vec2(-0.5), vec2(0.5)));
        }
    }
    return sum / (parts.x * parts.y);
}

// A spiral of taps, closer together near its middle.
fn scattered(middle: vec2<f32>) -> vec3<f32> {
    var sum = vec3(0.0);
    for (var index = 0; index < GLOW_TAPS; index++) {
        let angle = f32(index) * GOLDEN_ANGLE;
        sum += tap(middle + vec2(cos(angle), sin(angle)) * GLOW_RADIUS * pow(f32(index + 1) / f32(GLOW_TAPS), 0.7));
    }
    return sum / f32(GLOW_TAPS);
}

// Red, green and blue stripes. Neighbouring triads have their slots half a step apart.
fn mask(pixel: vec2<f32>) -> vec3<f32> {
    let stripe = u32(pixel.x / settings.stripe_width);
    let is_lit = vec3(stripe % 3u) == vec3(0u, 1u, 2u);
    let stripes = select(vec3(1.0 - settings.stripes), vec3(1.0), is_lit) / (1.0 - settings.stripes * 2.0 / 3.0);
    let stagger = f32(stripe / 3u % 2u) / 2.0;
    return stripes * (1.0 + settings.slots * cos(TAU * (pixel.y / (4.0 * settings.stripe_width) + stagger)));
}

// Lays on as much of a pattern as its peak has room for. So bright lines swell and fill their gaps, as on a real tube.
fn modulated(light: vec3<f32>, pattern: vec3<f32>, peak: f32) -> vec3<f32> {
    return light + (pattern - 1.0) * min(light, saturate(1.0 - light) / max(peak - 1.0, 0.001));
}

// How much of a pixel is on the glass. `place` is from the middle, in the window's pixels.
fn coverage(place: vec2<f32>) -> f32 {
    let radius = settings.corner * settings.viewport.w;
    let beyond = abs(place) - settings.viewport.zw / 2.0 + radius;
    return saturate(0.5 + radius - length(max(beyond, vec2(0.0))));
}

@fragment
fn shade(@builtin(position) position: vec4<f32>) -> @location(0) vec4<f32> {
    let pixel = position.xy - settings.viewport.xy;
    let straight = pixel / settings.viewport.zw * 2.0 - 1.0;
    let bent = straight * (1.0 + settings.curve * straight.yx * straight.yx);
    let place = (bent + 1.0) / 2.0 * settings.source.zw;
    let footprint = settings.source.zw / settings.viewport.zw;
    var light = mean_of_box(place, max(footprint, settings.spot));

    if settings.lines > 0.0 {
        light *= 1.0 - settings.headroom * light;
        // Half a pixel up, so that with two pixels to a line one is the line and the other the gap.
        let lines = 1.0 + settings.lines * cos(TAU * (place.y + footprint.y / 2.0 - 0.5));
        light = modulated(light, vec3(lines), 1.0 + settings.lines);
        let peak = (1.0 + settings.slots) / (1.0 - settings.stripes * 2.0 / 3.0);
        light = modulated(light, mask(pixel), peak);
    }
    if settings.glow > 0.0 {
        light = mix(light, scattered(place), settings.glow);
    }
    if settings.corner > 0.0 {
        light *= coverage(bent * settings.viewport.zw / 2.0);
    }
    return vec4(light, 1.0);
}
