/** True from the first time that a condition holds, after which it is no longer asked. */
export function fromWhen(holds: () => boolean): { readonly current: boolean } {
	let held = false;
	const current = $derived.by(() => {
		if (!held) held = holds();
		return held;
	});
	return {
		get current() {
			return current;
		}
	};
}
