export {
  createTestDialogs,
  type DialogScript,
  type RecordedCall,
  type ScriptedAnswer,
  type TestDialogs,
} from './test-dialogs.js';
export { runFlow, type FlowRun, type RunFlowOptions } from './run-flow.js';
