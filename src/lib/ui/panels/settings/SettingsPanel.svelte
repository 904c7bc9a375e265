<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { t, tIn } from '$lib/language';
	import PageLink from '$lib/ui/parts/PageLink.svelte';
	import PacksSection from '$lib/ui/packs/PacksSection.svelte';
	import { install } from '$lib/ui/install/install.svelte';
	import InstallSteps from '$lib/ui/install/InstallSteps.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
	import OfflineSection from './OfflineSection.svelte';
	import SavesSection from '$lib/ui/safety/SavesSection.svelte';
	import { getSession } from '$lib/runtime/session';
	import LanguageField from './LanguageField.svelte';
	import NameField from './NameField.svelte';
	import Steps from './Steps.svelte';
	import Toggle from './Toggle.svelte';

	const session = getSession();
	type Settings = typeof session.settings;
	type Switch = 'gentle' | 'sound' | 'reducedMotion' | 'highContrast' | 'shortcuts';

	function set<Name extends keyof Settings>(name: Name): (value: Settings[Name]) => void {
		return (value) => void session.updateSettings({ [name]: value });
	}
</script>

{#snippet toggle(name: Switch, label: string, about?: string)}
	<Toggle {label} {about} checked={session.settings[name]} onchange={set(name)} />
{/snippet}

<div class="space-y-8">
	<section class="space-y-3">
		<h3 class="heading">{tIn('settings', 'Playing')}</h3>
		<Toggle
			label={t('Pause')}
			about={t('The day stands still, and so does hunger.')}
			checked={session.paused}
			onchange={(paused) => (session.paused = paused)}
		/>
		{@render toggle('gentle', t('Gentle mode'), t('Hunger alone can never kill you.'))}
		<NameField />
		<Steps
			label={t('How much Maud talks')}
			options={{ [msg('Quiet')]: 'quiet', [msg('Normal')]: 'normal', [msg('Chatty')]: 'chatty' } as const}
			value={session.settings.chattiness}
			onchange={set('chattiness')}
		/>
		<Steps
			label={t('Seasons')}
			options={{
				[msg('By my time zone')]: 'auto',
				[msg('Northern')]: 'north',
				[msg('Southern')]: 'south'
			} as const}
			value={session.settings.hemisphere}
			onchange={set('hemisphere')}
		/>
		<button type="button" class="btn w-full" onclick={() => openPanel('notes')}>
			{t("Maud's notes, birthday and reminder")}
		</button>
	</section>

	<section class="space-y-3">
		<h3 class="heading">{tIn('settings', 'Reading')}</h3>
		<LanguageField />
		<Steps
			label={t('Text size')}
			options={{ '100%': 1, '125%': 1.25, '150%': 1.5, '200%': 2 }}
			value={session.settings.textScale}
			onchange={set('textScale')}
		/>
		<Steps
			label={t('Text speed')}
			options={{ [msg('Slowest')]: 2.5, [msg('Slow')]: 1.5, [msg('Steady')]: 1, [msg('Brisk')]: 0.7 }}
			value={session.settings.readingTime}
			onchange={set('readingTime')}
		/>
		<Toggle
			label={t('Lines run by themselves')}
			about={t('Tales and scenes go on without a tap.')}
			checked={!session.settings.tapToGoOn}
			onchange={(running) => set('tapToGoOn')(!running)}
		/>
		{@render toggle('highContrast', t('High contrast'))}
		{@render toggle('reducedMotion', t('Reduced motion'))}
		{@render toggle('shortcuts', t('Keyboard shortcuts'), t('Point at a button to see its key.'))}
	</section>

	<section class="space-y-3">
		<h3 class="heading">{tIn('settings', 'Listening')}</h3>
		{@render toggle('sound', t('Sound'), t('Voices, the axe and the fire.'))}
		<label class="flex flex-wrap items-center gap-x-4">
			{t('Volume')}
			<input
				type="range"
				class="h-[44px] min-w-0 flex-[1_1_8rem]"
				min="0"
				max="100"
				step="5"
				value={Math.round(session.settings.volume * 100)}
				onchange={({ currentTarget }) => set('volume')(currentTarget.valueAsNumber / 100)}
			/>
		</label>
	</section>

	{#if install.way}
		<section class="space-y-3">
			<h3 class="heading">{tIn('settings', 'Installing')}</h3>
			<InstallSteps />
			{#if install.way === 'prompt'}
				<button type="button" class="btn" onclick={() => install.prompt()}>{t('Install')}</button>
			{/if}
		</section>
	{/if}

	<OfflineSection />
	<SavesSection />
	<PacksSection />

	<section class="space-y-3">
		<h3 class="heading">{tIn('settings', 'Writing')}</h3>
		<p>{t('Every line here is a text file, and you can add your own.')}</p>
		<PageLink class="btn" to="studio/">{t("Open the writers' studio")}</PageLink>
	</section>
</div>
