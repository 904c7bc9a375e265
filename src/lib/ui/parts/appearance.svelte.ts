import { MediaQuery } from 'svelte/reactivity';
import type { DeviceSettings } from '$lib/storage/device/settings';

/** Puts text size, contrast and motion on the root element, where the style sheet reads them. */
export function applyAppearance(owner: { settings: DeviceSettings }): void {
	const lessMotion = new MediaQuery('prefers-reduced-motion: reduce');
	const moreContrast = new MediaQuery('prefers-contrast: more');
	$effect(() => {
		const { textScale, highContrast, reducedMotion } = owner.settings;
		const { style, dataset } = document.documentElement;
		style.setProperty('--text-scale', String(textScale));
		dataset.contrast = highContrast || moreContrast.current ? 'high' : 'normal';
		dataset.motion = reducedMotion || lessMotion.current ? 'reduced' : 'full';
	});
}
