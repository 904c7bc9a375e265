<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { t } from '$lib/language';

	const { tugs, onclick }: { tugs: number; onclick: () => void } = $props();
	const URGINGS = [msg('Pull'), msg('Harder'), msg('Once more')];

	/** Keeps the button over the axe, wherever the camera has put that. */
	function overTheAxe(button: HTMLElement): () => void {
		const frame = button.parentElement!;
		const place = (): void => {
			const axe = frame.querySelector('[data-actor=stuck]')?.getBoundingClientRect();
			const { x, y } = frame.getBoundingClientRect();
			if (axe)
				Object.assign(button.style, {
					left: `${axe.x - x}px`,
					top: `${axe.y - y}px`,
					width: `${axe.width}px`,
					height: `${axe.height}px`
				});
		};
		const observer = new ResizeObserver(place);
		observer.observe(frame);
		frame.addEventListener('transitionend', place);
		button.focus();
		return () => {
			observer.disconnect();
			frame.removeEventListener('transitionend', place);
		};
	}
</script>

<button
	type="button"
	class="absolute top-2/3 left-1/3 min-h-[44px] min-w-[44px] rounded-full"
	aria-label={t('Pull the axe')}
	{onclick}
	{@attach overTheAxe}
>
	<span class="ring absolute inset-0 rounded-full border-[3px] border-paper"></span>
	<span
		class="absolute top-full left-1/2 -translate-1/2 rounded-full bg-ember px-[14px] text-[min(1.1875rem,26px)] font-bold whitespace-nowrap text-ink"
		aria-live="polite"
	>
		{t(URGINGS[tugs] ?? URGINGS.at(-1)!)}
	</span>
</button>

<style>
	.ring {
		box-shadow:
			0 0 18px #ffb347,
			inset 0 0 18px #ffb347;
		animation: breathe 0.9s ease-in-out infinite alternate;
	}
	@keyframes breathe {
		to {
			transform: scale(1.07);
			opacity: 0.55;
		}
	}
</style>
