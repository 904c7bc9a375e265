<script lang="ts">
	import { page } from '$app/state';
	import { t } from '$lib/language';
	import { pageAddress } from '$lib/runtime/offline/page-address';
	import { getSession } from '$lib/runtime/session';
	import { hasSeparateApp, thisDevice } from '$lib/ui/install/device';
	import { INSTALL_STEPS } from '$lib/ui/install/steps';
	import CopyButton from '$lib/ui/parts/CopyButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import Sentence from '$lib/ui/parts/Sentence.svelte';
	import BringIn from '$lib/ui/safety/BringIn.svelte';
	import { exportForClipboard } from '$lib/ui/safety/export-game';
	import ExportButton from '$lib/ui/safety/ExportButton.svelte';

	const session = getSession();
	const device = thisDevice();
	const leaving = $derived(page.state.openAt !== 'in');
</script>

<div class="space-y-8 [&_ol]:list-decimal [&_ol]:space-y-3 [&_ol]:ps-6 [&_section]:space-y-3">
	{#if leaving && hasSeparateApp(device)}
		<section>
			<h3 class="heading">{t('To the installed app')}</h3>
			<p>{t('The app starts with no game, so take this one along.')}</p>
			<ol>
				<li>
					<CopyButton
						label={t('Copy my game')}
						content={() => exportForClipboard(session)}
						otherwise={t('It could not be copied. Press Export game below, and import that file in the app.')}
						oncopied={() =>
							session.updateSettings({ copiedToApp: true, evictionWarned: true, installDismissed: true })}
					/>
				</li>
				<li>{t(INSTALL_STEPS[device.browser] ?? '')}</li>
				<li>
					<Sentence text={t('Open the app and press {bring}, then {paste}.')}>
						{#snippet bring()}<b>{t('Bring my game')}</b>{/snippet}
						{#snippet paste()}<b>{t('Paste my game')}</b>{/snippet}
					</Sentence>
				</li>
			</ol>
			<p class="note">{t('If you have played in the app already, paste it under Settings, Move my game.')}</p>
		</section>
	{/if}
	{#if leaving}
		<section>
			<h3 class="heading">{t('To another device or browser')}</h3>
			<ol>
				<li class="space-y-2">
					<ExportButton {session} />
					<p>{t('Send the file there as you would any other. It holds all that you have told Maud.')}</p>
				</li>
				<li>
					<Sentence
						text={t(
							'There, open {address} and press {first}, then {second}. That button is in Settings too.'
						)}
					>
						{#snippet address()}<span class="select-all" dir="ltr">
								{location.host}{pageAddress()}
							</span>{/snippet}
						{#snippet first()}<b>{t('Played before?')}</b>{/snippet}
						{#snippet second()}<b>{t('Import game')}</b>{/snippet}
					</Sentence>
				</li>
			</ol>
		</section>
	{/if}
	<section>
		<h3 class="heading">{t('Bring a game here')}</h3>
		<BringIn onarrived={closePanel} />
	</section>
</div>
