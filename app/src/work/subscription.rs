//! The one list of the work that the page is waiting for. The pool serves it, and the status bar
//! shows and cancels it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::prelude::*;

use super::queue::AnyWork;
use crate::browser::now;

/// Work that a component is waiting for.
pub struct Subscription {
    pub work: AnyWork,
    component: UseForceUpdateHandle,
    pub last_redraw: Cell<f64>,
}

thread_local! {
    /// The last in the list is served first.
    static SUBSCRIPTIONS: RefCell<Vec<Rc<Subscription>>> = RefCell::default();
    pub static STATUS_BAR: RefCell<Option<UseForceUpdateHandle>> = RefCell::default();
}

fn redraw_status_bar() {
    STATUS_BAR.with_borrow(Clone::clone).iter().for_each(UseForceUpdateHandle::force_update);
}

/// Every subscription, with the one that is served first at the end.
pub fn subscriptions() -> Vec<Rc<Subscription>> {
    SUBSCRIPTIONS.with_borrow(Clone::clone)
}

impl Subscription {
    pub fn new(work: AnyWork, component: UseForceUpdateHandle) -> Rc<Self> {
        Rc::new(Self { work, component, last_redraw: Cell::new(now()) })
    }

    pub fn join(self: Rc<Self>) {
        SUBSCRIPTIONS.with_borrow_mut(|all| {
            all.insert(if self.work.is_low_priority.get() { 0 } else { all.len() }, self);
        });
        redraw_status_bar();
    }

    pub fn leave(self: &Rc<Self>) {
        SUBSCRIPTIONS.with_borrow_mut(|all| all.retain(|other| !Rc::ptr_eq(other, self)));
        redraw_status_bar();
    }

    pub fn redraw(&self) {
        self.last_redraw.set(now());
        self.component.force_update();
        redraw_status_bar();
    }
}
