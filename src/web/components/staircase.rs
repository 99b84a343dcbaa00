//! The staircase on its canvas.

use glam::{DVec2, dvec2};
use yew::prelude::*;

use crate::picture::Staircase;
use crate::web::canvas::{self, Painter, Watcher};

#[derive(Properties, PartialEq)]
pub struct StaircaseProps {
    pub staircase: Staircase,
    pub lit: Option<[u32; 2]>,
    pub light: Callback<Option<[u32; 2]>>,
}

#[component]
pub fn StaircasePane(StaircaseProps { staircase, lit, light }: &StaircaseProps) -> Html {
    let node = use_node_ref();
    let size = use_state(|| DVec2::ZERO);
    use_effect_with((node.clone(), size.setter()), |(node, size)| {
        let (canvas, size) = (node.clone(), size.clone());
        let watcher = Watcher::new(node, Callback::from(move |()| size.set(canvas::size(&canvas))));
        move || drop(watcher)
    });
    let (size, lit) = (*size, *lit);
    {
        let (node, staircase) = (node.clone(), staircase.clone());
        use_effect(move || {
            if let Some(painter) = Painter::new(&node, size).filter(|_| size != DVec2::ZERO) {
                painter.paint(&staircase.draw(size, lit));
            }
        });
    }
    let onpointermove = {
        let (staircase, light) = (staircase.clone(), light.clone());
        move |event: PointerEvent| {
            let point = staircase.point_at(dvec2(event.offset_x().into(), event.offset_y().into()), size);
            if point != lit {
                light.emit(point);
            }
        }
    };
    html! {
        <figure class="staircase">
            <figcaption><h2>{ "Staircase" }</h2><small>{ staircase.legend() }</small></figcaption>
            <div class="easel"><canvas ref={node} role="img" aria-label={staircase.describe()} {onpointermove} /></div>
        </figure>
    }
}
