<script lang="ts">
	import type { Line } from '$lib/runtime/views/lines';
	import type { Composition } from '$lib/art/house/model';
	import { lighting } from '$lib/art/valley/sky';
	import { t } from '$lib/language';
	import { stillPicture } from './still-picture';

	const { picture, line }: { picture: Composition; line: Line } = $props();
</script>

<!-- It is laid out as the house is, which takes its place. The book face would hold up the scripts, so it goes without. -->
<section
	aria-label={t('The opening')}
	id="first-line"
	class="fixed inset-0 z-1 bg-night font-[Georgia,serif] select-none"
>
	<div class="absolute inset-0 top-[env(safe-area-inset-top)] flex flex-col short:wide:flex-row">
		<div
			class="relative min-h-0 min-w-0 flex-1 overflow-hidden bg-linear-to-b from-(--zenith) to-(--horizon) to-80%"
			style={lighting(picture.hour, picture.raining)}
			aria-hidden="true"
		>
			<!-- eslint-disable-next-line svelte/no-at-html-tags -- It is the game's own art, drawn by the build. -->
			{@html stillPicture(picture)}
		</div>
		<div
			class="min-h-[min(32%,17rem)] px-[12px] pt-[14px] wide:min-h-[25%] short:wide:w-[42%] short:wide:content-center"
		>
			<div
				data-words
				class="mx-auto w-fit max-w-xl rounded-[16px] bg-paper px-[16px] pt-[9px] pb-[11px] text-ink"
			>
				<p class="flex items-center gap-x-1.5 leading-tight">
					<span class="size-2 rotate-45 border border-ink/60" style:background-color={line.colour}></span>
					<b class="speaker text-[0.7em]">{line.speaker}</b>
				</p>
				<p class="text-[1.08em] leading-[1.39] text-pretty roomy:text-[1.23em]">{line.text}</p>
			</div>
		</div>
		<div
			class="absolute inset-x-0 top-0 flex h-[84px] items-start bg-linear-to-b from-night/85 via-night/55 to-transparent pt-[8px] pr-[max(8px,env(safe-area-inset-right))] pl-[60px]"
			data-bar
		>
			<p class="flex-1 leading-[44px] italic">Heartwood</p>
			<button type="button" class="btn rounded-full bg-night/80 px-[16px] py-0 text-sm" id="first-skip">
				{t('Skip')}
			</button>
		</div>
	</div>
</section>
