export {
  createTestDialogs,
  type DialogScript,
  type RecordedCall,
  type ScriptedAnswer,
  type TestDialogs,
} from './test-dialogs.js';
