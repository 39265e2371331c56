//! What the graphics card draws: the picture in its viewport, then the interface.

use std::collections::HashMap;

use config::Picture;
use egui::TextureId;
use egui::epaint::{ImageData, ImageDelta};
use egui_wgpu::{Renderer, RendererOptions, ScreenDescriptor};
use pixels::{Pixels, PixelsContext, wgpu};
use winit::dpi::PhysicalSize;

use super::Layer;
use super::tube::{Tube, Uniform};

pub(super) struct Pass {
    pipeline: wgpu::RenderPipeline,
    canvas: wgpu::BindGroup,
    settings: wgpu::Buffer,
    interface: Renderer,
    /// The versions of the layer and of its textures that the card has.
    version: Option<(u64, PhysicalSize<u32>)>,
    textures: HashMap<TextureId, u64>,
}

impl Pass {
    pub(super) fn new(pixels: &Pixels<'_>) -> Self {
        let (device, format) = (pixels.device(), pixels.render_texture_format());
        let module = device.create_shader_module(wgpu::include_wgsl!("picture.wgsl"));
        let pipeline = device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label: Some("picture"),
            layout: None,
            vertex: wgpu::VertexState {
                module: &module,
                entry_point: None,
                buffers: &[],
                compilation_options: Default::default(),
            },
            fragment: Some(wgpu::FragmentState {
                module: &module,
                entry_point: None,
                targets: &[Some(format.into())],
                compilation_options: Default::default(),
            }),
            primitive: Default::default(),
            depth_stencil: None,
            multisample: Default::default(),
            multiview_mask: None,
            cache: None,
        });
        let sampler = device.create_sampler(&wgpu::SamplerDescriptor {
            mag_filter: wgpu::FilterMode::Linear,
            min_filter: wgpu::FilterMode::Linear,
            ..Default::default()
        });
        let settings = device.create_buffer(&wgpu::BufferDescriptor {
            label: Some("settings"),
            size: size_of::<Uniform>() as u64,
            usage: wgpu::BufferUsages::STORAGE | wgpu::BufferUsages::COPY_DST,
            mapped_at_creation: false,
        });
        let view = pixels.texture().create_view(&Default::default());
        let canvas = device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: Some("canvas"),
            layout: &pipeline.get_bind_group_layout(0),
            entries: &[
                wgpu::BindGroupEntry { binding: 0, resource: wgpu::BindingResource::TextureView(&view) },
                wgpu::BindGroupEntry { binding: 1, resource: wgpu::BindingResource::Sampler(&sampler) },
                wgpu::BindGroupEntry { binding: 2, resource: settings.as_entire_binding() },
            ],
        });
        let interface = Renderer::new(device, format, RendererOptions { dithering: false, ..Default::default() });
        Self { pipeline, canvas, settings, interface, version: None, textures: HashMap::new() }
    }

    pub(super) fn draw(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        target: &wgpu::TextureView,
        context: &PixelsContext<'_>,
        layer: &Layer,
        picture: &Picture,
        size: PhysicalSize<u32>,
    ) {
        let screen = ScreenDescriptor { size_in_pixels: size.into(), pixels_per_point: layer.pixels_per_point };
        if self.version.replace((layer.version, size)) != self.version {
            self.upload_textures(context, layer);
            // Only paint callbacks would give command buffers, and the interface has none.
            self.interface.update_buffers(&context.device, &context.queue, encoder, &layer.primitives, &screen);
        }
        let attachment = wgpu::RenderPassColorAttachment {
            view: target,
            depth_slice: None,
            resolve_target: None,
            ops: wgpu::Operations { load: wgpu::LoadOp::Clear(wgpu::Color::BLACK), store: wgpu::StoreOp::Store },
        };
        let descriptor = wgpu::RenderPassDescriptor { color_attachments: &[Some(attachment)], ..Default::default() };
        let mut pass = encoder.begin_render_pass(&descriptor).forget_lifetime();
        let layout = layer.layout(picture, size.width as usize, size.height as usize);
        let at = layout.target;
        if at.width > 0 && at.height > 0 {
            let settings = Tube::new(picture, layout).uniform(layout).map(f32::to_ne_bytes);
            context.queue.write_buffer(&self.settings, 0, settings.as_flattened());
            pass.set_viewport(at.left as f32, at.top as f32, at.width as f32, at.height as f32, 0.0, 1.0);
            pass.set_pipeline(&self.pipeline);
            pass.set_bind_group(0, &self.canvas, &[]);
            pass.draw(0..3, 0..1);
        }
        self.interface.render(&mut pass, &layer.primitives, &screen);
    }

    fn upload_textures(&mut self, context: &PixelsContext<'_>, layer: &Layer) {
        for (id, _) in self.textures.extract_if(|id, _| !layer.textures.contains_key(id)) {
            self.interface.free_texture(&id);
        }
        for (&id, texture) in &layer.textures {
            if self.textures.insert(id, texture.version) != Some(texture.version) {
                let whole = ImageDelta::full(ImageData::Color(texture.image.clone()), texture.options);
                self.interface.update_texture(&context.device, &context.queue, id, &whole);
            }
        }
    }
}
