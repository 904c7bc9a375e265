<script lang="ts">
	import { clamp } from '$lib/kernel/values';
	import { t } from '$lib/language';

	interface Props {
		label: string;
		value: number;
		max?: number;
		tone?: 'ember' | 'danger' | 'moss' | 'moon';
		/** Shown and read out in place of the bare number, such as "hungry" or "12 of 50 kg". */
		text?: string;
		/** Keep to one line, leaving the text out of sight if there is no room for it. */
		terse?: boolean;
	}

	const { label, value, max = 100, tone = 'ember', text, terse }: Props = $props();
	const share = $derived(max > 0 ? clamp(value / max, 0, 1) : 0);
	const rounded = $derived(Math.round(value));
	const percent = $derived(t('{percent}%', { percent: Math.round(share * 100) }));
</script>

<div
	class="min-w-0"
	role="meter"
	aria-label={t(label)}
	aria-valuemin={0}
	aria-valuemax={Math.max(Math.round(max), rounded)}
	aria-valuenow={rounded}
	aria-valuetext={text && `${t(text)}, ${percent}`}
>
	<div
		class={[
			'flex flex-wrap items-baseline justify-between gap-x-1.5 text-sm leading-tight',
			terse && 'h-[1lh] overflow-hidden'
		]}
	>
		<span>{t(label)}</span>
		<span class={['italic', tone === 'danger' ? 'text-danger' : 'text-faded']}>
			{text === undefined ? rounded : t(text)}
		</span>
	</div>
	<div class="mt-[3px] h-[6px] overflow-hidden rounded-full bg-paper/15 forced-colors:border">
		<div
			class="h-full origin-left rtl:origin-right forced-color-adjust-none"
			style:background="var(--color-{tone})"
			style:transform="scaleX({share.toFixed(2)})"
		></div>
	</div>
</div>
