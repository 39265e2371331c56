// Fills the viewport with the canvas. Pixels stay sharp and equally wide: only a window pixel that straddles two of
// the canvas's is a blend.

@group(0) @binding(0) var canvas: texture_2d<f32>;
@group(0) @binding(1) var blender: sampler;

struct Corner {
    @builtin(position) position: vec4<f32>,
    @location(0) place: vec2<f32>,
}

// One triangle, large enough to hold the viewport.
@vertex
fn corner(@builtin(vertex_index) index: u32) -> Corner {
    let place = vec2(f32(index & 1u), f32(index >> 1u)) * 2.0;
    return Corner(vec4(place.x * 2.0 - 1.0, 1.0 - place.y * 2.0, 0.0, 1.0), place);
}

@fragment
fn pixel(corner: Corner) -> @location(0) vec4<f32> {
    let size = vec2<f32>(textureDimensions(canvas));
    let at = corner.place * size;
    let seam = round(at);
    let sharp = seam + clamp((at - seam) / min(fwidth(at), vec2(1.0)), vec2(-0.5), vec2(0.5));
    return textureSampleLevel(canvas, blender, sharp / size, 0.0);
}
