import { useEffect, useEffectEvent, type ReactNode } from 'react';
import type { ConfirmViewProps, ModalViewProps, WizardFrameProps } from 'react-deferred-ui';
import {
  ActivityIndicator,
  BackHandler,
  Button,
  StyleSheet,
  Switch,
  Text,
  TextInput,
  View,
} from 'react-native';

// Not a native Modal: iOS cannot show a second one beside the first, or while that is leaving.
export function Sheet({ title, description, onDismiss, children }: ModalViewProps) {
  // The listener added last is asked first, so each sheet adds its own only once.
  const onBack = useEffectEvent(() => onDismiss('escape'));
  useEffect(() => {
    const back = BackHandler.addEventListener('hardwareBackPress', () => {
      onBack();
      return true;
    });
    return () => back.remove();
  }, []);

  return (
    <View style={[StyleSheet.absoluteFill, styles.backdrop]} accessibilityViewIsModal>
      <View style={styles.panel}>
        {!!title && <Text accessibilityRole="header">{title}</Text>}
        {!!description && <Text>{description}</Text>}
        {children}
      </View>
    </View>
  );
}

export function Problem({ message }: { message: ReactNode }) {
  return !!message && <Text accessibilityRole="alert">{message}</Text>;
}

function Confirm({ dialog, title, description, guard, accept, ...options }: ConfirmViewProps) {
  const { requireText, acknowledge } = options;
  return (
    <Sheet open role="alertdialog" {...{ title, description }} onDismiss={dialog.dismiss}>
      {!!requireText && (
        <TextInput
          placeholder={`Type ${requireText}`}
          autoCapitalize="none"
          value={guard.text}
          onChangeText={guard.setText}
        />
      )}
      {!!acknowledge && (
        <View>
          <Text>{acknowledge}</Text>
          <Switch value={guard.isAcknowledged} onValueChange={guard.setAcknowledged} />
        </View>
      )}
      <Problem message={dialog.errorMessage} />
      <Button title={String(options.cancelLabel)} onPress={dialog.dismiss} />
      <Button
        title={String(options.confirmLabel)}
        disabled={dialog.isBusy || !guard.isMet}
        onPress={accept}
      />
    </Sheet>
  );
}

function Frame({ step, failure, labels, children, ...wizard }: WizardFrameProps) {
  return (
    <View>
      {!step && !failure && <ActivityIndicator />}
      <View style={failure && styles.hidden}>{children}</View>
      {[...wizard.notices, failure?.message].map((message, index) => (
        <Problem key={index} message={message} />
      ))}
      {failure && <Button title={String(labels.retry)} onPress={failure.retry} />}
      {failure?.continueWithoutSaving && (
        <Button
          title={String(labels.continueWithoutSaving)}
          onPress={failure.continueWithoutSaving}
        />
      )}
      {wizard.canGoBack && <Button title={String(labels.back)} onPress={wizard.back} />}
      {!wizard.isFinal && <Button title={String(labels.cancel)} onPress={wizard.dismiss} />}
    </View>
  );
}

export const components = { confirm: Confirm, modal: Sheet, frame: Frame };

const styles = StyleSheet.create({
  backdrop: { justifyContent: 'center', padding: 24, backgroundColor: '#0008' },
  panel: { gap: 8, padding: 16, borderRadius: 12, backgroundColor: 'white' },
  hidden: { display: 'none' },
});
