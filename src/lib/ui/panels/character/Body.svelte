<script lang="ts">
	import type { Severity } from '$lib/character/being/state';
	import type { PartView } from '$lib/character/views/body';
	import { msg } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import type { Sheet } from '$lib/runtime/views/panels/character';
	import { FIGURES } from './figures';

	const BLEEDING: Record<Severity, string> = {
		light: msg('light bleeding'),
		moderate: msg('moderate bleeding'),
		heavy: msg('heavy bleeding'),
		critical: msg('critical bleeding')
	};

	const { body }: Pick<Sheet, 'body'> = $props();
	const hurt = $derived(
		body.parts.filter((part) => part.lost || part.wounds.length || part.health < part.max)
	);
	const pieces = $derived(
		Object.entries(FIGURES[body.type]).flatMap(([id, path]) =>
			body.parts.filter((part) => part.id === id).map((part) => ({ part, path }))
		)
	);

	function paint({ lost, wounds, health, max }: PartView): string {
		if (lost) return 'fill-none stroke-faded [stroke-dasharray:2_2]';
		if (wounds.length || health < max / 2) return 'fill-danger stroke-bark';
		return health < max ? 'fill-ember stroke-bark' : 'fill-paper stroke-bark';
	}

	function condition({ lost, bleeding, health, max }: Sheet['body']['parts'][number]): string {
		if (lost) return t('gone, until you sleep through to dawn');
		const sound = t('{percent}% sound', { percent: Math.floor((100 * health) / max) });
		return bleeding ? `${sound}, ${t(BLEEDING[bleeding])}` : sound;
	}
</script>

<div class="flex flex-wrap items-center gap-3">
	<svg
		viewBox="0 0 120 120"
		class="size-[136px] shrink-0"
		role="img"
		aria-label={t('Your body: {hurt} of {count} parts hurt', { hurt: hurt.length, count: body.parts.length })}
	>
		{#each pieces as { part, path } (part.id)}
			<path d={path} class={paint(part)} stroke-linejoin="round">
				<title>{t(part.name)}: {condition(part)}</title>
			</path>
		{/each}
	</svg>
	<ul class="min-w-0 flex-1 basis-32 space-y-1 text-sm leading-tight">
		{#each hurt as part (part.id)}
			<li><b>{t(part.name)}:</b> {condition(part)}</li>
		{:else}
			<li class="note">{t('All present, and nothing hurts.')}</li>
		{/each}
	</ul>
</div>
{#each body.effects as effect (effect.id)}
	<p class="text-sm leading-tight">
		<b class={effect.harmful ? 'text-danger' : 'text-moss'}>
			{t(effect.name)}, {t('{seconds} s', { seconds: effect.seconds })}.
		</b>
		{t(effect.about)}
	</p>
{/each}
