<script lang="ts">
	import { t } from '$lib/language';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/runtime/session';

	const { title, epitaph }: { title: string; epitaph: string } = $props();
	const session = getSession();
</script>

<section
	class="card-in flex min-h-0 grow flex-col items-center justify-center gap-[8px] px-[16px] py-[8px] text-center outline-none"
	aria-label={t('The end')}
	tabindex="-1"
	{@attach (card) => card.focus()}
>
	<p class="heading flex items-center gap-[12px] text-[min(0.8125rem,16px)]">
		<span class="h-px w-[40px] bg-ember/60"></span>{t('The end')}<span class="h-px w-[40px] bg-ember/60"
		></span>
	</p>
	<h2 class="text-[min(2.25rem,11vmin)] leading-none italic">{t(title)}</h2>
	<p class="max-w-md text-[min(1.1875rem,4.6vmax,7.4vmin)] leading-tight text-balance text-faded">
		{t(epitaph)}
	</p>
	<div class="mt-[8px]">
		<button
			type="button"
			class="btn rounded-full px-[24px] text-[min(1.0625rem,26px)]"
			onclick={() => session.send({ do: 'dismiss' })}
			{@attach guardTaps('high')}
		>
			{t('Back to the valley')}
		</button>
	</div>
</section>

<style>
	.card-in {
		animation: appear 2.4s ease-out;
	}
</style>
