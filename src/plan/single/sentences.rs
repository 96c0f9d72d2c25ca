//! The load plan in words.

use super::LoadPlan;
use super::stack::Stack;
use crate::plan::limit::{counting, request};
use crate::text::{Message, Rounding, Value};

impl LoadPlan {
    /// What is known, a sentence a line: the pallet, then the order.
    pub fn sentences(&self) -> Vec<Message> {
        [self.stack_sentences(), self.order_sentences()].concat()
    }

    /// For each missing value, its name and the request for it.
    pub fn requests(&self) -> Vec<(&'static str, Message)> {
        self.missing().into_iter().map(request).collect()
    }

    /// The first sentence, or with overhang the second.
    fn minding_overhang(&self, [plain, with_overhang]: [&'static str; 2], count: u64) -> Message {
        match self.overhang {
            Some(overhang) => counting(with_overhang, count).length("overhang", overhang, Rounding::Up),
            None => counting(plain, count),
        }
    }

    pub fn stack_sentences(&self) -> Vec<Message> {
        let Some(stack) = &self.own.stack else { return Vec::new() };
        let summary = match stack.buckets {
            0 => Message::new("load.none"),
            buckets if stack.is_part_layer() => {
                self.minding_overhang(["load.partLayer", "load.partLayerOverhang"], buckets)
            }
            buckets => self
                .minding_overhang(["load.stack", "load.stackOverhang"], stack.layers)
                .with("total", Value::Number(buckets as f64)),
        };
        let mut sentences = vec![summary.count("perLayer", stack.per_layer as usize)];
        sentences.extend(stack.limits.iter().map(|limit| limit.sentence()));
        if stack.buckets > 0 {
            sentences.extend(self.height_sentence(stack).into_iter().chain(self.weight_sentence(stack)));
        }
        sentences
    }

    fn height_sentence(&self, stack: &Stack) -> Option<Message> {
        let (key, height) = match stack.height(&self.terms) {
            Some(height) => ("load.height", height),
            None => ("load.goodsHeight", stack.goods_height(&self.terms)?),
        };
        Some(Message::new(key).length("height", height, Rounding::Up))
    }

    fn weight_sentence(&self, stack: &Stack) -> Option<Message> {
        let goods = stack.goods_weight(&self.terms)?;
        let message = match stack.gross_weight(&self.terms) {
            Some(gross) => Message::new("load.grossWeight").weight("gross", gross),
            None => Message::new("load.goodsWeight"),
        };
        Some(message.weight("goods", goods))
    }

    pub fn order_sentences(&self) -> Vec<Message> {
        let mut sentences = Vec::new();
        if let (Some(order), Some(stack), Some(quantity)) =
            (self.own.shipment, &self.own.stack, self.terms.quantity)
        {
            let pallets = self.minding_overhang(["load.pallets", "load.palletsOverhang"], order.pallets);
            sentences.push(pallets.count("quantity", quantity as usize));
            if order.pallets > 1 && order.on_last_pallet < stack.buckets {
                sentences.push(counting("load.lastPallet", order.on_last_pallet));
            }
            sentences.extend(order.vehicles.map(|vehicles| counting("load.vehicles", vehicles)));
        }
        sentences.extend(self.own.carriage.map(|carriage| {
            match self.terms.payload() {
                _ if carriage.places.count == 0 => Message::new("load.noPlace"),
                Some(payload) if carriage.is_limited_by_payload() => {
                    counting("load.byPayload", carriage.full_pallets)
                        .weight("limit", payload)
                        .with("places", Value::Number(carriage.places.count as f64))
                }
                _ => counting("load.byPlaces", carriage.full_pallets),
            }
        }));
        if let Some(carriage) = self.own.carriage {
            sentences.extend(self.terms.clearance_sentence(carriage.places));
            let stacking = if carriage.tiers > 1 { "load.stacked" } else { "load.notStacked" };
            sentences.extend(self.terms.stacks_pallets.then(|| Message::new(stacking)));
        }
        [sentences, self.saving_sentences()].concat()
    }

    /// How the layout compares with the plain grid.
    pub fn saving_sentences(&self) -> Vec<Message> {
        let mut sentences = Vec::from_iter(self.pallets_saved().map(|saved| match saved {
            0 => Message::new("load.savesNothing"),
            1.. => counting("load.savesPallets", saved.unsigned_abs()),
            _ => counting("load.costsPallets", saved.unsigned_abs()),
        }));
        sentences.extend(self.vehicles_saved().filter(|saved| *saved != 0).map(|saved| {
            counting(
                if saved > 0 { "load.savesVehicles" } else { "load.costsVehicles" },
                saved.unsigned_abs(),
            )
        }));
        sentences
    }
}
