// Starts `tailcast dap` for a launch, and connects to the port of a run for an attach.

const vscode = require('vscode');

const adapters = {
  createDebugAdapterDescriptor({ configuration }) {
    if (configuration.request === 'attach') {
      return new vscode.DebugAdapterServer(configuration.port, configuration.host ?? '127.0.0.1');
    }
    return new vscode.DebugAdapterExecutable(vscode.workspace.getConfiguration('tailcast').get('command'), ['dap']);
  },
};

const configurations = {
  /** With no launch.json, F5 debugs the open file. */
  resolveDebugConfiguration(folder, given) {
    return given.request ? given : { ...given, type: 'tailcast', request: 'launch', name: 'Debug this file', program: '${file}' };
  },
};

function goToOrigin() {
  return vscode.debug.activeDebugSession?.customRequest('tailcast/move', { motion: 'origin' });
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.debug.registerDebugAdapterDescriptorFactory('tailcast', adapters),
    vscode.debug.registerDebugConfigurationProvider('tailcast', configurations),
    vscode.commands.registerCommand('tailcast.origin', goToOrigin),
  );
};
