<script lang="ts">
	import { page } from '$app/state';
	import { pageAddress } from '$lib/runtime/offline/page-address';
	import { getSession } from '$lib/runtime/session';
	import { hasSeparateApp, thisDevice } from '$lib/ui/install/device';
	import { INSTALL_STEPS } from '$lib/ui/install/steps';
	import CopyButton from '$lib/ui/parts/CopyButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import BringIn from '$lib/ui/safety/BringIn.svelte';
	import { exportForClipboard } from '$lib/ui/safety/export-game';
	import ExportButton from '$lib/ui/safety/ExportButton.svelte';

	const session = getSession();
	const device = thisDevice();
	const leaving = $derived(page.state.openAt !== 'in');
</script>

<div class="space-y-8 [&_ol]:list-decimal [&_ol]:space-y-3 [&_ol]:pl-6 [&_section]:space-y-3">
	{#if leaving && hasSeparateApp(device)}
		<section>
			<h3 class="heading">To the installed app</h3>
			<p>The app starts with no game, so take this one along.</p>
			<ol>
				<li>
					<CopyButton
						label="Copy my game"
						content={() => exportForClipboard(session)}
						otherwise="It could not be copied. Press Export game below, and import that file in the app."
						oncopied={() =>
							session.updateSettings({ copiedToApp: true, evictionWarned: true, installDismissed: true })}
					/>
				</li>
				<li>{INSTALL_STEPS[device.browser]}</li>
				<li>Open the app and press <b>Bring my game</b>, then <b>Paste my game</b>.</li>
			</ol>
			<p class="note">If you have played in the app already, paste it under Settings, Move my game.</p>
		</section>
	{/if}
	{#if leaving}
		<section>
			<h3 class="heading">To another device or browser</h3>
			<ol>
				<li class="space-y-2">
					<ExportButton {session} />
					<p>Send the file there as you would any other. It holds all that you have told Maud.</p>
				</li>
				<li>
					There, open <span class="select-all">{location.host}{pageAddress()}</span> and press
					<b>Played before?</b>, then <b>Import game</b>. That button is in Settings too.
				</li>
			</ol>
		</section>
	{/if}
	<section>
		<h3 class="heading">Bring a game here</h3>
		<BringIn onarrived={closePanel} />
	</section>
</div>
